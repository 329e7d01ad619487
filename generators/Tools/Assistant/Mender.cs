using Gvglg.Evaluation;

namespace Gvglg.Generators.Assist;

/// <summary>
/// "Make it winnable". It tries remedies, from the likeliest to the most sweeping, until the solver wins; takes back every change that the win can do
/// without; and then looks a while longer for a smaller edit.
/// </summary>
internal sealed class Mender(Bench bench)
{
    /// <summary>The solver's steps for a level with no fault that shows.</summary>
    public const long LongLook = 500_000;

    private const long FirstLook = 100_000, LeastLook = 15_000, Patience = 500_000;
    private const int MostAttempts = 240, Polishes = 12;

    // The search for a first win leaves the rest of the budget for shrinking it.
    private const double SearchShare = 0.7;

    private readonly Random random = bench.Random;
    private readonly Board original = bench.Original;

    /// <summary>Whether the budget allowed every change of the latest edit to be tried without.</summary>
    private bool isShrunk = true;

    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static Advice MakeWinnable(AssistRequest request, CancellationToken cancellation = default)
    {
        using var bench = new Bench(request, cancellation);
        var mender = new Mender(bench);
        if (mender.Mend() is not { } mended)
        {
            return new Advice(Outcome.NotFound, bench.Original.Palette.Rules.CanBeWon
                ? $"No edit that makes the level winnable was found {bench.Limits}."
                : "No level of this game can be won: none of its terminations is a win.");
        }

        if (mended.Board.Changes.Length == 0)
        {
            return new Advice(Outcome.AlreadySo, "The level can be won as it is, so nothing was changed.");
        }

        mended = bench.Shorten(mended, LeastLook + 2 * mended.Effort);
        var proposal = Proposal.Of(mended, "Winnable", GainOf(mended));
        var caveat = mender.isShrunk ? "" : " The budget ran out, so a smaller edit may do.";
        return new Advice(Outcome.Changed, proposal.Edit + caveat, proposal);
    }

    public static Gain GainOf(Proven mended) => new(Wording.MovesToWin, "none", $"{mended.Moves}");

    /// <summary>The level as it is if it can be won, or else the smallest edit found; null if there is none.</summary>
    public Proven? Mend()
    {
        if (!original.Palette.Rules.CanBeWon)
        {
            return null;
        }

        // A level with no fault that shows may only be hard.
        var looksSound = Attempt(0).Changes.Length == 0;
        if (bench.ProveOriginal(looksSound ? LongLook : FirstLook) is { } asItIs)
        {
            return asItIs;
        }

        var (best, attempt) = ((Proven?)null, 0);
        for (; best is null && attempt < MostAttempts && bench.Used < SearchShare; attempt++)
        {
            best = bench.Prove(Attempt(attempt), attempt % 8 == 0 ? FirstLook : 2 * LeastLook);
        }

        if (best is null)
        {
            return null;
        }

        // The harder the mended level is to solve, the likelier that the first look at the person's own was too short.
        best = Improve(Shrink(best), attempt);
        return bench.Prove(original, Math.Min(LongLook, 10 * best.Effort), best) ?? best;
    }

    /// <summary>The tiles changed, and fractions for what makes one edit of that size worse than another.</summary>
    private static double Cost(Proven mended)
    {
        var (board, changes) = (mended.Board, mended.Board.Changes);
        var losesContent = changes.Any(cell => board.Was(cell).IsCore && !board.Was(cell).IsFiller);
        var displaces = changes.Any(cell => !Board.IsFloor(board[cell]) && !Board.IsFloor(board.Was(cell)));
        return changes.Length + (losesContent ? 0.25 : 0) + (displaces ? 0.25 : 0) + 0.45 * Math.Max(0, 1 - (double)mended.Moves / LevelEvaluator.LeastMoves);
    }

    private Proven Improve(Proven best, int attempt)
    {
        var essentials = original.Copy();
        new Remedies(essentials, random, 0).Essentials();
        var (least, until) = (Math.Max(1, essentials.Changes.Length), bench.Spent + Patience * Math.Min(3, best.Board.Changes.Length));
        bool IsWorthMore(int tries) => Cost(best) > least && tries < (best.Board.Changes.Length > least ? MostAttempts : Polishes);
        for (var tries = 0; IsWorthMore(tries) && bench.Spent < until && !bench.IsSpent; tries++, attempt++)
        {
            var board = attempt % 3 == 0 ? Attempt(attempt) : Guess(best.Board);
            var wasShrunk = isShrunk;
            var rival = bench.Prove(board, Math.Clamp(2 * best.Effort, LeastLook, FirstLook), best) is { } won ? Shrink(won) : best;
            (best, isShrunk) = Cost(rival) < Cost(best) ? (rival, isShrunk) : (best, wasShrunk);
        }

        return best;
    }

    /// <summary>The first attempt mends only what shows. Later ones add sweeping remedies by chance, and every fourth takes most of them.</summary>
    private Board Attempt(int number)
    {
        var board = original.Copy();
        var remedies = new Remedies(board, random, whim: Math.Min(1, number / 12.0) * random.NextDouble());
        var boldness = number == 0 ? 0 : number % 4 == 3 ? 0.85 : number < 3 ? 0.15 : 0.35;
        void Maybe(double chance, Action remedy) => (random.NextDouble() < chance ? remedy : null)?.Invoke();
        int Range() => random.NextDouble() < boldness ? board.Grid.Count : random.Next(1, 5);

        Maybe(number < 4 ? 0 : 0.15, remedies.Restart);
        remedies.Essentials();
        Maybe(boldness, remedies.Thin);
        Maybe(number == 1 ? 1 : 1.5 * boldness, () => remedies.Calm(Range()));
        Maybe(boldness, () => remedies.Level(Range()));
        Maybe(2 * boldness, remedies.Pave);
        remedies.Essentials();
        Maybe(number < 4 ? 1 : 0.85, remedies.Supply);
        Maybe(number == 2 ? 1 : boldness, remedies.Stock);
        Maybe(number < 4 ? 1 : 0.85, remedies.Dig);
        return board;
    }

    /// <summary>An edit with two of its changes, or its only one, replaced by one guess.</summary>
    private Board Guess(Board edit)
    {
        int[] dropped = [.. edit.Changes.OrderBy(_ => random.Next()).Take(random.Next(3) == 0 ? edit.Grid.Count : 2)];
        var board = edit.Without(dropped);
        var remedies = new Remedies(board, random, random.NextDouble());
        remedies.Essentials();
        if (board.Changes.Length < Math.Max(1, edit.Changes.Length - 1))
        {
            remedies.Guess(dropped);
        }

        return board;
    }

    /// <summary>Takes changes back in ever smaller groups, those furthest from the win first, until no single one can go.</summary>
    private Proven Shrink(Proven best)
    {
        var grid = best.Board.Grid;
        for (var group = Math.Max(1, best.Board.Changes.Length / 2); !bench.IsSpent; group = Math.Max(1, group / 2))
        {
            var (fromTrail, before) = (grid.Walk(_ => true, bench.Trail(best)), best);
            foreach (var cells in best.Board.Changes.OrderByDescending(cell => fromTrail.Distances[cell]).Chunk(group).TakeWhile(_ => !bench.IsSpent))
            {
                var steps = Math.Clamp(4 * best.Effort, group == 1 && best.Board.Changes.Length < 8 ? 4 * LeastLook : LeastLook, LongLook / 2);
                best = bench.Prove(best.Board.Without(cells), steps, best) ?? best;
            }

            if (group == 1 && best == before)
            {
                break;
            }
        }

        isShrunk = !bench.IsSpent;
        return best;
    }
}
