using Gvglg.Sdk;

namespace Gvglg.Evaluation.Depth;

/// <summary>
/// A level and its shortest known win, with the questions that can be put to them. Each is worked out only when it is
/// asked, so a search can stop at the first answer that rules a level out.
/// </summary>
public sealed class WinStudy
{
    private const int StumbleCount = 32;

    // A careless player gives up after this many times the win's deeds, and a few more.
    private const int PatienceByDeed = 4, LeastPatience = 10;

    private readonly LevelProbe probe;
    private readonly StateObservation start;
    private readonly ProbeSettings settings;
    private readonly StateGraph? graph;

    internal WinStudy(
        LevelProbe probe, Level level, StateObservation start, Attempt win, ProbeSettings settings, StateGraph? graph)
    {
        (this.probe, this.start, this.settings, this.graph) = (probe, start, settings, graph);
        (Level, Moves, IsShortest) = (level, win.Moves, win.IsShortest);
    }

    /// <summary>The level.</summary>
    public Level Level { get; }

    /// <summary>The first player's moves.</summary>
    public IReadOnlyList<GameAction> Moves { get; }

    /// <summary>The win as a log.</summary>
    public ActionLog Log => field ??= new Match(start).Replay(settings.Seed, Moves).Log;

    /// <summary>Whether it is proven that no win is shorter.</summary>
    public bool IsShortest { get; }

    /// <summary>Whether nothing happens in the level unless the player acts.</summary>
    public bool IsPuzzle => graph is not null;

    /// <summary>The <see cref="LevelProbe.Work"/> that finding the win took.</summary>
    public long Effort { get; internal init; }

    /// <summary>What the win does, and where.</summary>
    public WinRoute Route => field ??= new WinRoute(probe.Game, start, Moves, IsPuzzle);

    /// <summary>How dangerous it is to stray from the win.</summary>
    public Stumbles Stumbles => field ??= Stumble();

    /// <summary>
    /// The share of the cells, walls aside, that lie more than two steps from all that the win touches.
    /// </summary>
    public double Padding => Parts.ShareFarFrom(Route.Touched);

    /// <summary>The level's characters that stand for anything but floor, wall and avatars.</summary>
    public IReadOnlyList<char> Kinds => Parts.Kinds;

    private LevelParts Parts => field ??= new LevelParts(probe.Game, Level);

    private Ablation Ablation => field ??= new Ablation(probe, this, Parts, settings);

    private DeedGraph? Deeds =>
        field ??= graph is null ? null : new DeedGraph(graph, new Surroundings(probe.Game, start));

    /// <summary>What one of the <see cref="Kinds"/> is to the win.</summary>
    public Finding WithoutKind(char kind) => Without(kind, cell => Parts.KindAt(cell) == kind);

    /// <summary>What the one thing on a tile is to the win.</summary>
    public Finding WithoutThing(int x, int y) => Without(Level.Rows[y][x], cell => cell == (y * Level.Width) + x);

    /// <summary>What a rule is to the win.</summary>
    public Finding WithoutRule(InteractionData rule) => Ablation.OfRules(rule.ToString(), [rule]);

    /// <summary>
    /// What a sprite or a group is to the win. One that the level holds is taken off it. Any other, such as a shot,
    /// loses the rules by which it changes other sprites.
    /// </summary>
    public Finding WithoutSprite(string name)
    {
        string[] family = [name, .. probe.Game.GetSprite(name).Descendants];
        var kinds = Kinds.Where(kind => Parts.ThingsOf(kind).Intersect(family).Any()).ToHashSet();
        if (kinds.Count > 0)
        {
            return Ablation.OfTiles(
                name, [.. kinds.SelectMany(Parts.ThingsOf)], at => kinds.Contains(Parts.KindAt(at)));
        }

        var deeds = probe.Game.Mechanics.Deeds.Where(deed => deed.Seconds.Intersect(family).Any()
            || (deed.Firsts.Intersect(family).Any() && (deed.Kills.HasFlag(Party.Second) || deed.Products.Any()))
            || deed.Products.Intersect(family).Any());
        return Ablation.OfRules(name, [.. deeds.Select(deed => deed.Rule)]);
    }

    /// <summary>
    /// The share of games won by a player who walks without fault, never steps into death and takes a win that is one
    /// deed away, but picks every other deed by lot. Null for a level that is no puzzle, or too large to tell.
    /// </summary>
    public double? CarelessWins(int games)
    {
        if (Deeds is not { } deeds)
        {
            return null;
        }

        AllowMoreWork();
        var (dice, patience) = (new Random(settings.Seed), (PatienceByDeed * Route.Deeds) + LeastPatience);
        var results = Enumerable.Range(0, games).Select(_ => deeds.CarelessWins(patience, dice))
            .TakeWhile(result => result is not null).ToList();

        // A few games tell too little, and those that fit into the graph's room are the short ones.
        return 2 * results.Count < games ? null : results.Average(won => won == true ? 1 : 0);
    }

    /// <summary>The share of a puzzle's games that random keys win. Null for a level that is no puzzle.</summary>
    public double? RandomWins(int games)
    {
        AllowMoreWork();
        var dice = new Random(settings.Seed);
        return Deeds is { } deeds
            ? Enumerable.Range(0, games).Average(_ => deeds.RandomWins(start.TickLimit, dice) ? 1 : 0)
            : null;
    }

    /// <summary>The deeds beside a puzzle's win that are proven to lose it. A large puzzle may have more.</summary>
    public IReadOnlyList<Pitfall> FindPitfalls()
    {
        AllowMoreWork();
        return [.. Deeds?.FindPitfalls(Moves, probe.Cancellation).Distinct() ?? []];
    }

    private void AllowMoreWork() => graph?.StepLimit = graph.Steps + settings.Work;

    private Stumbles Stumble()
    {
        probe.AddWork(StumbleCount * Stumbles.Ticks);
        return new Stumbles(start, Moves, StumbleCount, settings.Seed);
    }

    private Finding Without(char kind, Func<int, bool> isChanged)
    {
        string[] things = [.. Parts.ThingsOf(kind)];
        return Ablation.OfTiles(string.Join(" and ", things), things, isChanged);
    }
}
