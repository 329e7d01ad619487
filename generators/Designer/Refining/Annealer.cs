using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>
/// One line of simulated annealing: it revises its level, and keeps a revision that is not much worse.
/// </summary>
internal sealed class Annealer(Cast cast, Brief brief, Freedom freedom, int gameSeed, int seed)
{
    private readonly Measurer measurer = new(cast, brief, freedom, gameSeed);
    private readonly Random random = new(seed);
    private long allowance;

    public Candidate? Current { get; set; }

    /// <summary>A draft to go on from if it has no level yet, and the moves that win the draft.</summary>
    public (Board Board, IReadOnlyList<GameAction> Win)? Draft { get; set; }

    /// <summary>Whether it may begin from plans of its own, and whether those are for puzzles.</summary>
    public required (bool Allowed, bool AsPuzzles) Plans { get; init; }

    /// <summary>Works for so many steps of the forward model, and returns the levels that it went through.</summary>
    /// <param name="isBeginning">Whether a new plan is still as promising as a revision.</param>
    public List<Candidate> Run(
        long work, Merit merit, double temperature, bool isBeginning, CancellationToken cancellation)
    {
        List<Candidate> kept = [];
        measurer.Cancellation = cancellation;
        try
        {
            // One level can cost more than a whole run is given. The next runs make up for that.
            for (allowance += work; measurer.Work < allowance;)
            {
                var bar = Current is null ? double.NegativeInfinity
                    : merit.Of(Current) + (temperature * Math.Log(1 - random.NextDouble()));
                if (Current is null && Draft is null && !Plans.Allowed)
                {
                    allowance = measurer.Work;
                    break;
                }

                if (Next(merit, bar, isBeginning) is { } next)
                {
                    kept.Add(Current = next);
                }
            }
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            // What was measured in time stands.
        }

        return kept;
    }

    private Candidate? Next(Merit merit, double bar, bool isBeginning)
    {
        if (Draft is var (draft, win))
        {
            Draft = null;
            return Adopt(draft, win, merit) is { } adopted && merit.Of(adopted) >= bar ? adopted : null;
        }

        // The best of a few plans is a better start than the first.
        if (Plans.Allowed && (Current is null || (isBeginning && !random.OneIn(4))))
        {
            var plan = Plans.AsPuzzles
                ? PuzzlePlanner.Plan(cast, brief, random)
                : QuestPlanner.Plan(cast, brief, merit.Pressure, random);
            return measurer.Measure(Reviser.Tidied(plan, brief), [], isSmall: Plans.AsPuzzles, merit, bar);
        }

        var parent = Current!;
        var wantsHarder = parent.Peril + (random.NextDouble() - 0.5) * Merit.PerilNoise < merit.WantedPeril;
        var board = new Reviser(parent, cast, brief, freedom, random).Revise(wantsHarder && parent.Triviality <= 0);
        return measurer.Measure(
            board, parent.Moves, parent is { IsPuzzle: true, IsShortest: true }, merit, bar, parent);
    }

    /// <summary>A puzzle with too many states to list is cut down to the cells that its win uses.</summary>
    private Candidate? Adopt(Board draft, IReadOnlyList<GameAction> win, Merit merit)
    {
        var whole = measurer.Measure(draft, win, isSmall: false, merit, double.NegativeInfinity);
        if (whole is not { IsPuzzle: true } || freedom != Freedom.Everything
            || measurer.Measure(draft, win, isSmall: true, merit, double.NegativeInfinity) is not null)
        {
            return whole;
        }

        var carved = draft.Copy();
        carved.Fill(draft.CellsOf(Board.IsFloor).Except(whole.Touched), draft.Palette.Wall!);
        return measurer.Measure(Reviser.Tidied(carved, brief), win, isSmall: false, merit, double.NegativeInfinity)
            ?? whole;
    }
}
