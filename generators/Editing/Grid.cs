using Gvglg.Evaluation.Maps;
using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>The geometry of a level. A cell's number is <c>y * Width + x</c>.</summary>
internal readonly record struct Grid(int Width, int Height, Symmetry Symmetry)
{
    /// <summary>Stands for a cell beyond the edge.</summary>
    public const int Outside = -1;

    public int Count => Width * Height;

    public IEnumerable<int> Cells => Enumerable.Range(0, Count);

    public int Middle => At(Width / 2, Height / 2);

    public int At(int x, int y) => x < 0 || y < 0 || x >= Width || y >= Height ? Outside : y * Width + x;

    /// <summary>The cell that holds the middle of the first player's avatar.</summary>
    public int CellOfAvatar(StateObservation state) => At(
        (state.Avatar.X + state.BlockSize / 2) / state.BlockSize,
        (state.Avatar.Y + state.BlockSize / 2) / state.BlockSize);

    public int X(int cell) => cell % Width;

    public int Y(int cell) => cell / Width;

    public int Next(int cell, Step step) => At(X(cell) + step.X, Y(cell) + step.Y);

    /// <summary>The distance as a rook's moves over an empty board, one cell at a time.</summary>
    public int Gap(int one, int other) => Math.Abs(X(one) - X(other)) + Math.Abs(Y(one) - Y(other));

    /// <summary>How many cells lie between a cell and the nearest edge.</summary>
    public int Depth(int cell) =>
        Math.Min(Math.Min(X(cell), Width - 1 - X(cell)), Math.Min(Y(cell), Height - 1 - Y(cell)));

    /// <summary>How far a cell lies along a direction, from the edge at which that starts.</summary>
    public int Along(int cell, Step step) => step switch
    {
        { X: > 0 } => X(cell),
        { X: < 0 } => Width - 1 - X(cell),
        { Y: > 0 } => Y(cell),
        _ => Height - 1 - Y(cell),
    };

    public int Length(Step step) => step.X != 0 ? Width : Height;

    /// <summary>A cell and its images, which may coincide.</summary>
    public int[] Images(int cell)
    {
        var flipped = At(Width - 1 - X(cell), Y(cell));
        var upended = At(X(cell), Height - 1 - Y(cell));
        var turned = Count - 1 - cell;
        return Symmetry switch
        {
            Symmetry.Horizontal => [cell, flipped],
            Symmetry.Vertical => [cell, upended],
            Symmetry.Rotational => [cell, turned],
            Symmetry.Both => [cell, flipped, upended, turned],
            _ => [cell],
        };
    }

    /// <summary>The cells of a rectangle that lie on the grid.</summary>
    public IEnumerable<int> Box(int left, int top, int width, int height)
    {
        var grid = this;
        var area = Math.Max(0, width) * Math.Max(0, height);
        return Enumerable.Range(0, area)
            .Select(i => grid.At(left + i % width, top + i / width))
            .Where(cell => cell != Outside);
    }

    /// <summary>The cells on the grid within so many rows and columns of one.</summary>
    public IEnumerable<int> Square(int middle, int reach) =>
        Box(X(middle) - reach, Y(middle) - reach, 2 * reach + 1, 2 * reach + 1);

    /// <summary>The cells on the grid that lie these steps from one.</summary>
    public IEnumerable<int> Neighbours(int cell, Step[] steps)
    {
        var grid = this;
        return steps.Select(step => grid.Next(cell, step)).Where(other => other != Outside);
    }

    /// <summary>The cells after one in a direction, up to the edge.</summary>
    public IEnumerable<int> Ray(int cell, Step step)
    {
        while (!step.IsNone && (cell = Next(cell, step)) != Outside)
        {
            yield return cell;
        }
    }

    /// <summary>Each cell's <see cref="Gap"/> from the nearest of these.</summary>
    public int[] StepsFrom(int[] cells) => Walk(_ => true, cells).Distances.ToArray();

    public BreadthFirstSearch Walk(Func<int, bool> isPassable, params ReadOnlySpan<int> starts) =>
        Graph(isPassable).Search(starts);

    public TileGraph Graph(Func<int, bool> isPassable)
    {
        var passable = new bool[Count];
        for (var cell = 0; cell < passable.Length; cell++)
        {
            passable[cell] = isPassable(cell);
        }

        return TileGraph.Grid(Width, Height, passable);
    }
}
