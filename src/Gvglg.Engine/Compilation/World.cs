namespace Gvglg.Engine;

/// <summary>A game compiled for one level: the tiles, and only the jobs that can matter there. Shared by all its states and threads.</summary>
internal sealed class World
{
    // Java fits the level's longer side into a window of this many pixels.
    private const int WindowSize = 800;

    private readonly State start;

    public World(Rulebook rules, Level level)
    {
        (Rules, Level, Types) = (rules, level, rules.Types);
        var squareSize = rules.Definition.Arguments.Int("square_size");
        Zones = new ZoneMap(level.Width, level.Height, squareSize > 0 ? squareSize : Math.Max(2, WindowSize / Math.Max(level.Width, level.Height)));
        var placed = new Placements(rules, level, Zones);
        var census = new Census(rules, placed);
        Layers = new TileLayer?[Types.Length];
        foreach (var type in Types)
        {
            if (census.IsTiled(type.Id))
            {
                AddLayer(type, placed.CellsOf(type.Id));
            }
        }

        ListedTypes = Array.FindAll(Types, type => census.IsListed(type.Id));
        ChangingTypes = Array.FindAll(Types, type => census.IsListed(type.Id) || Layers[type.Id] is { IsMortal: true });
        IsStochastic = census.IsStochastic();
        AllAreBlockSized = Array.TrueForAll(ListedTypes, type => type.IsBlockSized);
        if (!AllAreBlockSized)
        {
            Zones.MarkEverywhere();
        }

        Turns = Job.Schedule(rules.TurnOrder.Where(type => census.IsListed(type.Id)).Select(type => (type.TurnBit, (Job)type.Behaviour!)));
        Checks = Job.Schedule(MakeChecks(census));
        PopulationLimit = placed.All.Count(placement => Layers[placement.Type] is null) + Limits.Growth;
        start = Opening.Build(this, placed, census);
        Paths = Opening.MapPaths(start, placed);
    }

    public Rulebook Rules { get; }
    public Level Level { get; }
    public SpriteType[] Types { get; }
    public ZoneMap Zones { get; }

    /// <summary>By type; null where the type has no tiles.</summary>
    public TileLayer?[] Layers { get; }
    public int LayerCount { get; private set; }
    public int MortalTileWords { get; private set; }

    /// <summary>The types that can have sprites that are not tiles.</summary>
    public SpriteType[] ListedTypes { get; }

    /// <summary>Those, and the types whose tiles can be killed.</summary>
    public SpriteType[] ChangingTypes { get; }
    public Job[] Turns { get; }
    public Job[] Checks { get; }
    public PathTable Paths { get; }
    public int PopulationLimit { get; }
    public bool IsStochastic { get; }

    /// <summary>Then a sprite's zone says exactly which cells it touches.</summary>
    public bool AllAreBlockSized { get; }

    public bool CanChange(int type) => Array.IndexOf(ChangingTypes, Types[type]) >= 0;

    /// <summary>Puts a state at the start of the level, with the dice that Java would have under this seed.</summary>
    public void Restart(State state, long seed)
    {
        state.CopyFrom(start);
        state.Reseed(seed);
    }

    private void AddLayer(SpriteType type, List<int> cells)
    {
        var layer = Layers[type.Id] = new TileLayer(type.Id, LayerCount++, Zones.CellCount, cells, type.IsMortal ? MortalTileWords : -1);
        MortalTileWords += layer.IsMortal ? layer.Words : 0;
        var checks = type.AsFirst | type.AsSecond;
        for (var index = 0; checks != 0 && index < cells.Count; index++)
        {
            Zones.Mark(cells[index], checks);
        }
    }

    private List<(ulong, Job)> MakeChecks(Census census)
    {
        var checks = new List<(ulong Bit, Job)>();
        foreach (var edge in Rules.Interactions.Edges)
        {
            checks.Add((edge.Bit, new EdgeCheck(Array.FindAll(Types[edge.Type].Family, census.IsListed), edge.Rules)));
        }

        Zones.MarkOutside(checks.Aggregate(0UL, (bits, check) => bits | check.Bit));
        var sides = new Side?[Types.Length];
        Side SideOf(int type) => sides[type] ??= new Side(Types[type].Family, census, Layers);
        foreach (var pair in Rules.Interactions.Pairs)
        {
            if (pair.Rules.Length > 0 && SideOf(pair.First).Types.Length > 0 && SideOf(pair.Second).Types.Length > 0)
            {
                checks.Add((pair.Bit, Collision.For(pair, SideOf(pair.First), SideOf(pair.Second), this)));
            }
        }

        return checks;
    }
}
