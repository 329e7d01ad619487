namespace Gvglg.Evaluation.Difficulty;

/// <summary>
/// Boxes by the cells that they reach. A line of sight looks only at the cells along it, nearest first, where a tree would return all in its envelope.
/// </summary>
internal sealed class BoxGrid
{
    private const int MostCellsASide = 128;

    private readonly Box[] boxes;
    private readonly List<int>?[] cells;
    private readonly int side;
    private readonly Point cellsPerUnit;

    public BoxGrid(Point size, Box[] boxes)
    {
        this.boxes = boxes;
        side = Math.Clamp((int)Math.Sqrt(boxes.Length), 1, MostCellsASide);
        cellsPerUnit = new Point(side / size.X, side / size.Y);
        cells = new List<int>?[side * side];
        foreach (var (index, box) in boxes.Index())
        {
            Point least = box.Centre - box.Reach, most = box.Centre + box.Reach;
            for (var row = Row(least.Y); row <= Row(most.Y); row++)
            {
                for (var column = Column(least.X); column <= Column(most.X); column++)
                {
                    (cells[row * side + column] ??= []).Add(index);
                }
            }
        }
    }

    public bool Meets(Point from, Point to)
    {
        int lastColumn = Column(to.X), columnStep = to.X >= from.X ? 1 : -1, rowStep = to.Y >= from.Y ? 1 : -1;
        var slope = (to.Y - from.Y) / (to.X - from.X);
        for (int column = Column(from.X), row = Row(from.Y); ; column += columnStep)
        {
            var exit = (column + Math.Max(0, columnStep)) / cellsPerUnit.X;
            var lastRow = Row(column == lastColumn ? to.Y : from.Y + slope * (exit - from.X));
            while (true)
            {
                if (cells[row * side + column] is { } cell && MeetsAny(cell, from, to))
                {
                    return true;
                }

                if ((lastRow - row) * rowStep <= 0)
                {
                    break;
                }

                row += rowStep;
            }

            if (column == lastColumn)
            {
                return false;
            }
        }
    }

    private bool MeetsAny(List<int> cell, Point from, Point to)
    {
        foreach (var index in cell)
        {
            if (boxes[index].Meets(from, to))
            {
                return true;
            }
        }

        return false;
    }

    private int Column(double x) => Math.Clamp((int)(x * cellsPerUnit.X), 0, side - 1);

    private int Row(double y) => Math.Clamp((int)(y * cellsPerUnit.Y), 0, side - 1);
}
