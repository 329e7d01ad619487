namespace Gvglg.Engine;

/// <summary>What a level puts where, as type ids and <see cref="ZoneMap"/> cells.</summary>
internal sealed class Placements
{
    private readonly List<int>[] cellsByType;
    private readonly bool[] stacked;

    public Placements(Rulebook rules, Level level, in ZoneMap zones)
    {
        cellsByType = Array.ConvertAll(rules.Types, _ => new List<int>());
        stacked = new bool[rules.Types.Length];
        var typesByCharacter = new Dictionary<char, int[]>();
        for (var row = 0; row < level.Height; row++)
        {
            for (var column = 0; column < level.Width; column++)
            {
                if (!typesByCharacter.TryGetValue(level.Rows[row][column], out var types))
                {
                    types = [.. level.SpritesAt(column, row).Select(rules.Definition.SpriteId).Where(type => type >= 0 && rules.Types[type].IsConcrete)];
                    typesByCharacter.Add(level.Rows[row][column], types);
                }

                foreach (var type in types)
                {
                    Add(type, zones.CellAt(column, row));
                }
            }
        }
    }

    /// <summary>In reading order.</summary>
    public List<(int Type, int Cell)> All { get; } = [];

    public List<int> CellsOf(int type) => cellsByType[type];

    public bool IsStacked(int type) => stacked[type];

    private void Add(int type, int cell)
    {
        stacked[type] |= cellsByType[type] is [.., var previous] && previous == cell;
        cellsByType[type].Add(cell);
        All.Add((type, cell));
    }
}
