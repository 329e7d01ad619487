namespace Gvglg.Generators.Assist;

/// <summary>
/// "Easier" and "harder". Small edits race each other, and the winner grows, an edit at a time, until a trial on fresh seeds shows that a simulated
/// player loses it less or more often. Where no player's losses tell levels apart, the length of the shortest win does.
/// </summary>
internal sealed class Balancer
{
    private const int Rounds = 6, Restarts = 3, Runners = 10, FirstHeat = 6, TrialGames = 40, TrialStages = 3, LadderGames = 16;
    private const long LeastLook = 20_000, MostLook = 200_000;

    // A request makes several trials, so each asks for more than the usual two standard errors.
    private const double Sure = 2.5, Hopeful = 1, LeastShift = 0.12, LeastStretch = 0.15;

    private readonly Bench bench;
    private readonly Proven model;
    private readonly Soundness soundness;
    private readonly Playtester tester;
    private readonly int sign;
    private readonly long look;

    // The model's games are never chosen among, so they stay a fair sample from trial to trial.
    private Tally baseline;
    private double usualLosses;

    private Balancer(Bench bench, Proven proven, int sign)
    {
        (this.bench, this.sign, look) = (bench, sign, Math.Clamp(4 * proven.Effort, LeastLook, MostLook));
        model = bench.Shorten(proven, 2 * look);
        (soundness, tester) = (new Soundness(bench, model), new Playtester(bench, 4 * model.Moves + 100));
    }

    private List<Proven> Retakes => field ??= bench.Retakes(model, look);

    private string Word => sign > 0 ? "harder" : "easier";

    private string Still => sign > 0 ? "winnable" : "no more trivial";

    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static Advice MakeEasier(AssistRequest request, CancellationToken cancellation = default) => Balance(request, -1, cancellation);

    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static Advice MakeHarder(AssistRequest request, CancellationToken cancellation = default) => Balance(request, 1, cancellation);

    private static Advice Balance(AssistRequest request, int sign, CancellationToken cancellation)
    {
        using var bench = new Bench(request, cancellation);
        return bench.ProveOriginal(Mender.LongLook) is { } proven
            ? new Balancer(bench, proven, sign).Balance()
            : new Advice(Outcome.NotFound, "No win is known for this level, so its difficulty cannot be measured. Make it winnable first.");
    }

    private Advice Balance()
    {
        var hasDanger = model.Board.Kinds.Any(tile => tile.IsDangerous);
        var hasRoom = ChooseSkill();
        var goesByLosses = hasRoom && (hasDanger || model.Board.Palette.Rules.WinsByTime);
        Proposal? Attempt(int number) =>
            (goesByLosses || (number > 0 && hasRoom) ? Grow(RaceByLosses, TryByLosses, until: 0.8) : null) ?? Grow(RaceByLength, TryByLength, until: 1);
        var found = Enumerable.Range(0, Restarts).Select(Attempt).FirstOrDefault(proposal => proposal is not null);
        return found is null
            ? new Advice(Outcome.NotFound, $"No edit was found {bench.Limits} that makes the level measurably {Word} and leaves it {Still}.")
            : new Advice(Outcome.Changed, found.Edit, found);
    }

    /// <summary>Climbs the ladder to a player who loses about half of the games, and says whether that leaves the losses room to move.</summary>
    private bool ChooseSkill()
    {
        var (aim, rung, tried) = (0.5 - 0.15 * sign, 2, new Dictionary<int, double>());
        while (rung >= 0 && rung < Skill.Ladder.Count && !tried.ContainsKey(rung))
        {
            tester.Skill = Skill.Ladder[rung];
            var share = tried[rung] = tester.Play(model.Board, LadderGames).Share;
            rung += Math.Abs(share - aim) <= 0.2 ? 0 : share > aim ? -1 : 1;
        }

        // A player who thinks longer is worth the cost only if it does better.
        (rung, usualLosses) = tried.MinBy(entry => Math.Abs(entry.Value - aim) + Skill.Ladder[entry.Key].Steps / 4000.0);
        tester.Skill = Skill.Ladder[rung];
        return sign > 0 ? usualLosses < 0.85 : usualLosses > 0.15;
    }

    private Proposal? Grow(Func<List<Proven>, Proven> race, Func<Proven, Proposal?> trial, double until)
    {
        var leader = model;
        for (var round = 0; round < Rounds && bench.Used < until; round++)
        {
            // Single edits get a second chance before they pile up, and later rounds take longer strides.
            if (Runnings(leader, strides: Math.Max(1, round - 1)) is [_, ..] runners && race(runners) is var winner && soundness.PlaysRight(winner))
            {
                if (trial(winner) is { } proposal)
                {
                    return Trim(winner, trial) ?? proposal;
                }

                leader = winner;
            }
        }

        return null;
    }

    /// <summary>Tries the edit without each change, or else without each quarter of them.</summary>
    private Proposal? Trim(Proven edit, Func<Proven, Proposal?> trial)
    {
        var (changes, trimmed) = (edit.Board.Changes, (Proposal?)null);
        foreach (var cells in changes.Chunk((changes.Length + 3) / 4).TakeWhile(_ => !bench.IsSpent))
        {
            var board = edit.Board.Without(cells);
            if (board.Changes.Length > 0 && soundness.LooksRight(board) && bench.Prove(board, look, edit) is { } less
                && trial(less) is { } proposal && soundness.PlaysRight(less))
            {
                (edit, trimmed) = (less, proposal);
            }
        }

        return trimmed;
    }

    private List<Proven> Runnings(Proven leader, int strides)
    {
        var (trail, seen, runners) = (bench.Trail(leader), new HashSet<string> { model.Board.Key, leader.Board.Key }, new List<Proven>());
        for (var tries = 0; tries < 4 * Runners && runners.Count < Runners && !bench.IsSpent; tries++)
        {
            var board = leader.Board.Copy();
            for (var stride = 0; stride < strides; stride++)
            {
                var nudges = new Nudges(board, trail, bench.Random);
                (sign > 0 ? (Action)nudges.Harden : nudges.Ease)();
            }

            if (seen.Add(board.Key) && soundness.LooksRight(board) && bench.Prove(board, look, leader) is { } proven && soundness.StartsRight(proven))
            {
                runners.Add(proven);
            }
        }

        return runners;
    }

    /// <summary>Successive halving: the worse half drops out after each heat.</summary>
    private Proven RaceByLosses(List<Proven> runners)
    {
        var heat = runners.ConvertAll(runner => (Runner: runner, Tally: default(Tally)));
        for (var games = FirstHeat; heat.Count > 1 && !bench.IsSpent; games += FirstHeat / 2)
        {
            heat = [.. heat.Select(entry => entry with { Tally = entry.Tally + tester.Play(entry.Runner.Board, games) })
                .OrderByDescending(entry => Worth(sign * (entry.Tally.Share - usualLosses), 3 * LeastShift) - 0.08 * entry.Runner.Board.Changes.Length)
                .Take(heat.Count / 2)];
        }

        return heat[0].Runner;
    }

    private Proven RaceByLength(List<Proven> runners) => runners.Select(runner => bench.Shorten(runner, look))
        .MaxBy(runner => Worth(sign * Stretch(runner), 2 * LeastStretch) - 0.05 * runner.Board.Changes.Length)!;

    /// <summary>A step is wanted, not a leap: what goes far beyond <paramref name="ample"/> is worth a little less.</summary>
    private static double Worth(double shift, double ample) => shift <= ample ? shift : ample - 0.3 * ample * Math.Min(1, (shift - ample) / (2 * ample));

    private double Stretch(Proven proven) => (double)(proven.Moves - model.Moves) / Math.Min(proven.Moves, model.Moves);

    /// <summary>Plays new games, in stages for as long as the result is open.</summary>
    private Proposal? TryByLosses(Proven edit)
    {
        var tally = default(Tally);
        for (var stage = 1; stage <= TrialStages && !bench.Stop.IsCancellationRequested; stage++)
        {
            tally += tester.Play(edit.Board, TrialGames);
            baseline += tester.Play(model.Board, tally.Games - baseline.Games);
            var errors = sign * tally.Above(baseline);
            if (errors >= Sure && sign * (tally.Share - baseline.Share) >= LeastShift && tally.Games >= TrialGames)
            {
                var gain = new Gain($"of games lost by a simulated player", Wording.Percent(baseline.Share), Wording.Percent(tally.Share));
                return Proposal.Of(edit, sign > 0 ? "Harder" : "Easier", gain);
            }

            if (errors < Hopeful + 0.6 * (stage - 1) || bench.IsSpent)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>A longer win does not make a level harder if players lose it less often, nor a shorter one easier.</summary>
    private Proposal? TryByLength(Proven found)
    {
        var edit = bench.Shorten(found, 2 * look);
        if (sign * Stretch(edit) < LeastStretch || Math.Abs(edit.Moves - model.Moves) < 3)
        {
            return null;
        }

        double Mean(List<Proven> wins) => wins.Count == 0 ? double.NaN : wins.Average(win => win.Moves);
        if (!(sign * Math.Log(Mean(bench.Retakes(edit, look)) / Mean(Retakes)) >= 0.7 * LeastStretch))
        {
            return null;
        }

        baseline += tester.Play(model.Board, TrialGames / 2 - baseline.Games);
        var isBelied = sign * tester.Play(edit.Board, TrialGames / 2).Above(baseline) < -Hopeful / 2;
        return isBelied || bench.Stop.IsCancellationRequested
            ? null
            : Proposal.Of(edit, sign > 0 ? "Harder" : "Easier", new Gain(Wording.MovesToWin, $"{model.Moves}", $"{edit.Moves}"));
    }
}
