using Gvglg.Sdk;

namespace Gvglg.Evaluation.Depth;

/// <summary>What a level needs of its game, where it can be got wrong, and how much of it is filler.</summary>
public sealed class DepthReport
{
    private const int CarelessGames = 100;

    // One search may take this share of all the work, so that a few hard ones leave room for the rest.
    private const int SearchesAtLeast = 8;

    // A danger that asks only to be kept clear of uses its part of the game less than what the win goes through.
    private const double CreditForADanger = 0.5;

    private readonly LevelProbe probe;
    private readonly long work;

    /// <summary>Measures a level that has been won.</summary>
    /// <param name="game">The game.</param>
    /// <param name="level">The level.</param>
    /// <param name="win">The shortest win that is known.</param>
    /// <param name="work">About the most <see cref="LevelProbe.Work"/> to spend on taking things away.</param>
    /// <param name="cancellation">Throws <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">The first player's moves in the log do not win.</exception>
    public DepthReport(
        GameDescription game, Level level, ActionLog win, long work, CancellationToken cancellation = default)
    {
        (probe, this.work) = (new LevelProbe(game) { Cancellation = cancellation }, work);
        var settings = new ProbeSettings
        {
            Seed = win.Seed,
            Work = work / SearchesAtLeast,
            KnownWin = [.. win.Moves.Select(move => move.First)],
        };
        var study = probe.Study(level, settings) ?? throw new ArgumentException("These moves do not win.", nameof(win));
        (Walking, Padding) = (study.Route.Walking, study.Padding);
        CarelessWins = study.CarelessWins(CarelessGames);
        Pitfalls = study.FindPitfalls();

        var shots = game.Mechanics.Weapons.Where(weapon => game.Analyzer.AvatarSprites.Contains(weapon.Avatar))
            .Select(weapon => weapon.Shot).Except(game.Analyzer.PlaceableSprites).ToList();
        var kinds = WhileThereIsWork(study.Kinds, study.WithoutKind);
        Mechanics = [.. kinds, .. WhileThereIsWork(shots, study.WithoutSprite)];
        var ofTheGame = new LevelParts(game, level).KindsInTheGame + shots.Count;
        Need = Math.Min(1, Mechanics.Sum(finding => CreditFor(finding, study.IsPuzzle)) / Math.Max(1, ofTheGame));

        var useful = study.Kinds.Zip(kinds).Where(kind => kind.Second.DoesWork).Select(kind => kind.First).ToHashSet();
        var things = TilesOf(level, useful).ToList();
        var findings = WhileThereIsWork(things, tile => study.WithoutThing(tile.X, tile.Y));
        IdleThings =
        [
            .. things.Zip(findings).Where(thing => thing.Second.Bearing == Bearing.Decoration)
                .Select(thing => new IdleThing(thing.Second.Name, thing.First.X, thing.First.Y)),
        ];
        Rules = WhileThereIsWork([.. RulesThatCanFire(game, level)], study.WithoutRule);
        Skill = new SkillLadder(game, level, win, win.Seed, cancellation);
    }

    /// <summary>A finding for each kind of tile in the level, and for each weapon.</summary>
    public IReadOnlyList<Finding> Mechanics { get; }

    /// <summary>A finding for each rule whose sprites can be in the level.</summary>
    public IReadOnlyList<Finding> Rules { get; }

    /// <summary>Single tiles that the win can do without, though their kind does work.</summary>
    public IReadOnlyList<IdleThing> IdleThings { get; }

    /// <summary>How many kinds, things and rules there was no work left to try.</summary>
    public int Untried { get; private set; }

    /// <summary>From 0 to 1, the share of the game's kinds of tile and weapons that do work in this level.</summary>
    public double Need { get; }

    /// <inheritdoc cref="WinStudy.CarelessWins"/>
    public double? CarelessWins { get; }

    /// <inheritdoc cref="WinStudy.FindPitfalls"/>
    public IReadOnlyList<Pitfall> Pitfalls { get; }

    /// <inheritdoc cref="WinRoute.Walking"/>
    public double Walking { get; }

    /// <inheritdoc cref="WinStudy.Padding"/>
    public double Padding { get; }

    /// <summary>How players of rising skill fare, and the level's difficulty.</summary>
    public SkillLadder Skill { get; }

    /// <summary>All of it in words, a line for each topic that there is anything to say of.</summary>
    public IReadOnlyList<DepthLine> Lines => DepthWording.Of(this);

    private static double CreditFor(Finding finding, bool isPuzzle) =>
        finding.DoesWork ? 1 : finding.Bearing == Bearing.Endangers && !isPuzzle ? CreditForADanger : 0;

    /// <summary>The tiles of those of the kinds that have more than one.</summary>
    private static IEnumerable<(int X, int Y)> TilesOf(Level level, HashSet<char> kinds) =>
        level.Rows.SelectMany((row, y) => row.Select((kind, x) => (Kind: kind, At: (x, y))))
            .Where(tile => kinds.Contains(tile.Kind))
            .GroupBy(tile => tile.Kind, tile => tile.At)
            .Where(tiles => tiles.Count() > 1)
            .OrderBy(tiles => tiles.Count())
            .SelectMany(tiles => tiles);

    private static IEnumerable<InteractionData> RulesThatCanFire(GameDescription game, Level level)
    {
        var present = string.Concat(level.Rows).Distinct()
            .SelectMany(kind => level.Mapping.GetValueOrDefault(kind) ?? [])
            .SelectMany(game.Mechanics.GetOffspring).ToHashSet();
        bool CanOccur(IReadOnlyList<string> side) => side.Count == 0 || side.Any(present.Contains);
        return game.Mechanics.Deeds.Where(deed => CanOccur(deed.Firsts) && CanOccur(deed.Seconds))
            .Select(deed => deed.Rule);
    }

    private List<Finding> WhileThereIsWork<T>(IReadOnlyList<T> parts, Func<T, Finding> find)
    {
        List<Finding> findings = [.. parts.TakeWhile(_ => probe.Work < work).Select(find)];
        Untried += parts.Count - findings.Count;
        return findings;
    }
}

/// <summary>A tile that does nothing for the win.</summary>
/// <param name="Name">Its sprite.</param>
/// <param name="X">Its column, from 0.</param>
/// <param name="Y">Its row, from 0.</param>
public sealed record IdleThing(string Name, int X, int Y);

/// <summary>A line of a report.</summary>
/// <param name="Topic">A word or two.</param>
/// <param name="Text">What there is to say of it.</param>
public sealed record DepthLine(string Topic, string Text);
