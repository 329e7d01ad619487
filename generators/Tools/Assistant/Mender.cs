using Gvglg.Evaluation;
using Gvglg.Generators.Designing;

namespace Gvglg.Generators.Assist;

/// <summary>
/// "Make it winnable". It tries repairs, from the likeliest to the most sweeping, until the solver wins; takes back
/// every change that the win can do without; and then looks a while longer for a smaller edit.
/// </summary>
internal sealed class Mender(AssistJob job)
{
    /// <summary>The solver's steps for a level with no fault that shows.</summary>
    public const long LongLook = 500_000;

    // The solver's steps for other levels. Most attempts get a glance, and every so many a first look.
    private const long FirstLook = 100_000, LeastLook = 15_000;
    private const int MostAttempts = 240, FirstLookEvery = 8;

    // The search for a first win leaves the rest of the budget for shrinking it.
    private const double SearchShare = 0.7;

    // The search for a smaller edit gets steps for each of the first few changes, and few tries if none can be smaller.
    private const long StepsForAChange = 500_000;
    private const int ChangesThatEarnSteps = 3, Polishes = 12;

    private readonly Random random = job.Random;
    private readonly Board original = job.Original;

    /// <summary>Whether the budget allowed every change of the latest edit to be tried without.</summary>
    private bool isShrunk = true;

    public static Proposal ProposalOf(Proven mended) =>
        new(mended, "Winnable", new Gain(Wording.MovesToWin, "none", $"{mended.Moves}"));

    public Advice Advise()
    {
        if (Mend() is not { } mended)
        {
            return Advice.NotFound(original.Palette.Stakes.CanBeWon
                ? $"No edit that makes the level winnable was found {job.Limits}."
                : "No level of this game can be won: none of its terminations is a win.");
        }

        if (mended.Board.Changes.Length == 0)
        {
            return new Advice("The level can be won as it is, so nothing was changed.");
        }

        var proposal = ProposalOf(job.Shorten(mended, LeastLook + 2 * mended.Effort));
        return new Advice(proposal.Edit + (isShrunk ? "" : " The budget ran out, so a smaller edit may do."), proposal);
    }

    /// <summary>The level as it is if it can be won, or else the smallest edit found; null if there is none.</summary>
    public Proven? Mend()
    {
        if (!original.Palette.Stakes.CanBeWon)
        {
            return null;
        }

        // A level with no fault that shows may only be hard.
        var showsNoFault = Attempt(0).Changes.Length == 0;
        if (job.ProveOriginal(showsNoFault ? LongLook : FirstLook) is { } asItIs)
        {
            return asItIs;
        }

        for (var attempt = 0; attempt < MostAttempts && job.Used < SearchShare; attempt++)
        {
            if (job.Prove(Attempt(attempt), attempt % FirstLookEvery == 0 ? FirstLook : 2 * LeastLook) is { } first)
            {
                // The harder the mended level is to solve, the likelier that the look at the person's was too short.
                const int TimesTheEffort = 10;
                var best = Improve(Shrink(first), attempt + 1);
                return job.Prove(original, Math.Min(LongLook, TimesTheEffort * best.Effort), best) ?? best;
            }
        }

        return null;
    }

    /// <summary>The tiles changed, and what makes one edit of that size worse than another.</summary>
    private static double Cost(Proven mended)
    {
        // Together less than one tile.
        const double LosesContent = 0.25, Displaces = 0.25, WonAtOnce = 0.45;
        var (board, changes) = (mended.Board, mended.Board.Changes);
        return changes.Length
            + (changes.Any(cell => board.Was(cell) is { IsCore: true, IsFiller: false }) ? LosesContent : 0)
            + (changes.Any(cell => !Board.IsFloor(board[cell]) && !Board.IsFloor(board.Was(cell))) ? Displaces : 0)
            + WonAtOnce * Math.Max(0, 1 - (double)mended.Moves / LevelEvaluator.LeastMoves);
    }

    private Proven Improve(Proven best, int attempt)
    {
        var essentials = original.Copy();
        new Editor(essentials, random).MendEssentials();
        var least = Math.Max(1, essentials.Changes.Length);
        var until = job.Spent + StepsForAChange * Math.Min(ChangesThatEarnSteps, best.Board.Changes.Length);
        bool IsWorthMore(int tries) =>
            Cost(best) > least && tries < (best.Board.Changes.Length > least ? MostAttempts : Polishes);
        for (var tries = 0; IsWorthMore(tries) && job.Spent < until && !job.IsSpent; tries++, attempt++)
        {
            var board = attempt % 3 == 0 ? Attempt(attempt) : Guess(best.Board);
            var (wasShrunk, steps) = (isShrunk, Math.Clamp(2 * best.Effort, LeastLook, FirstLook));
            var rival = job.Prove(board, steps, best) is { } won ? Shrink(won) : best;
            (best, isShrunk) = Cost(rival) < Cost(best) ? (rival, isShrunk) : (best, wasShrunk);
        }

        return best;
    }

    /// <summary>
    /// The first attempt mends only what shows, the second clears dangers too, and the third adds useful things. Later
    /// ones add sweeping repairs by chance, and every fourth takes most of them.
    /// </summary>
    private Board Attempt(int number)
    {
        const double Seldom = 0.15, Often = 0.35, Mostly = 0.85, AttemptsToFullRandomness = 12;
        const int Round = 4, NearRange = 4;
        var (board, isFirstRound) = (original.Copy(), number < Round);
        var randomness = Math.Min(1, number / AttemptsToFullRandomness) * random.NextDouble();
        var boldness = number == 0 ? 0 : number % Round == Round - 1 ? Mostly : isFirstRound ? Seldom : Often;
        var editor = new Editor(board, random, randomness);
        void Maybe(double chance, Action repair) => (random.Chance(chance) ? repair : null)?.Invoke();
        int Range() => random.Chance(boldness) ? board.Grid.Count : random.Between(1, NearRange);

        Maybe(isFirstRound ? 0 : Seldom, () => editor.MoveStart(randomness));
        editor.MendEssentials();
        Maybe(boldness, editor.LeaveOneTarget);
        Maybe(number == 1 ? 1 : 1.5 * boldness, () => editor.ClearDangers(Range()));
        Maybe(boldness, () => editor.ClearObstacles(Range()));
        Maybe(2 * boldness, editor.LayFloor);
        editor.MendEssentials();
        Maybe(isFirstRound ? 1 : Mostly, editor.AddCounterparts);
        Maybe(number == 2 ? 1 : boldness, editor.AddUsefulThings);
        Maybe(isFirstRound ? 1 : Mostly, editor.DigWays);
        return board;
    }

    /// <summary>An edit with two of its changes, or now and then all, replaced by one guess.</summary>
    private Board Guess(Board edit)
    {
        int[] dropped = [.. random.Sample(edit.Changes, random.OneIn(3) ? edit.Grid.Count : 2)];
        var board = edit.Without(dropped);
        var editor = new Editor(board, random, randomness: random.NextDouble());
        editor.MendEssentials();
        if (board.Changes.Length < Math.Max(1, edit.Changes.Length - 1))
        {
            editor.GuessOneTile(dropped);
        }

        return board;
    }

    /// <summary>Takes changes back in ever smaller groups, furthest from the win first, until none can go.</summary>
    private Proven Shrink(Proven best)
    {
        // The last few changes are each worth a longer look.
        const int FewChanges = 8, TimesTheEffort = 4;
        for (var group = Math.Max(1, best.Board.Changes.Length / 2); !job.IsSpent; group = Math.Max(1, group / 2))
        {
            var (fromTrail, before) = (original.Grid.StepsFrom(job.Trail(best)), best);
            var groups = best.Board.Changes.OrderByDescending(cell => fromTrail[cell]).Chunk(group);
            foreach (var cells in groups.TakeWhile(_ => !job.IsSpent))
            {
                var least = group == 1 && best.Board.Changes.Length < FewChanges
                    ? TimesTheEffort * LeastLook
                    : LeastLook;
                var steps = Math.Clamp(TimesTheEffort * best.Effort, least, LongLook / 2);
                best = job.Prove(best.Board.Without(cells), steps, best) ?? best;
            }

            if (group == 1 && best == before)
            {
                break;
            }
        }

        isShrunk = !job.IsSpent;
        return best;
    }
}
