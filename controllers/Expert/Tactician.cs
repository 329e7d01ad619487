using System.Runtime.InteropServices;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Controllers;

/// <summary>Plays from a rolling beam search. It keeps a plan for as long as that stays safe and fresh, so most moves cost little.</summary>
internal sealed class Tactician(Simulator simulator, Appraiser appraiser)
{
    private const int Horizon = 40;
    private const int WidestBeam = 64;
    private const int PlanLife = 4;
    private const int Samples = 18;
    private const int Patience = 100;
    private const double Discount = 0.95;
    private const int FarHorizon = 120;
    private const int FarPlanLife = 20;
    private const double FarDiscount = 0.99;
    private const int TicksOfAftermath = 6;

    /// <summary>The risk that is accepted for each spell of <see cref="Patience"/> ticks without progress.</summary>
    private const double Daring = 0.03;

    private static readonly Taste[] Tastes = [Taste.Greedy with { Restlessness = 0.5, Caution = 30 }, Taste.Explorer, Taste.Direct];

    private readonly BeamSearch beam = new(simulator, appraiser);
    private readonly Lookout lookout = new(simulator);
    private readonly Tally history = new();
    private readonly List<GameAction> plan = [];
    private readonly List<GameAction> safeMoves = [];
    private Dice dice;
    private double width;
    private int planTick;
    private int planEnd;
    private readonly HashSet<ulong> stages = [];
    private Taste taste = Tastes[0];
    private int rewardTick;
    private double lastProgress;
    private int progressTick;

    public void Start(StateObservation state, int seed)
    {
        (dice, width, planEnd, rewardTick, lastProgress, progressTick, taste) = (new Dice(seed), 8, 0, 0, double.NegativeInfinity, 0, Tastes[0]);
        stages.Clear();
        lookout.Start((long)dice.NextBits());
        history.Clear(16);
    }

    public GameAction Choose(StateObservation state)
    {
        var look = appraiser.Appraise(state, taste);
        history.Add(look.Situation);
        if (stages.Add(look.Stage) && look.Progress > lastProgress)
        {
            progressTick = state.GameTick;
        }

        lastProgress = look.Progress;
        if (!IsPlanGood(state, look.Progress))
        {
            Plan(state);
        }

        return plan[state.GameTick - planTick];
    }

    private bool IsPlanGood(StateObservation state, double progress)
    {
        var age = state.GameTick - planTick;
        return (state.GameTick < planEnd || (state.GameTick < rewardTick && PaysOff(state, CollectionsMarshal.AsSpan(plan)[age..], progress)))
            && (!state.IsStochastic || lookout.RiskOf(state, plan[age], Samples, dice.NextBits()) == 0);
    }

    /// <summary>Whether some moves, under new dice, make progress and leave the avatar alive for a while after.</summary>
    private bool PaysOff(StateObservation state, ReadOnlySpan<GameAction> moves, double progress)
    {
        var trial = simulator.CopyOf(state);
        simulator.ImaginedDice = dice.NextBits();
        var paysOff = false;
        for (var i = 0; i < moves.Length && trial.GameTick < rewardTick + TicksOfAftermath && !trial.IsGameOver && !simulator.IsSpent; i++)
        {
            simulator.Advance(trial, moves[i]);
            paysOff |= trial.GameTick == rewardTick && !trial.IsGameOver && appraiser.Appraise(trial, taste).Progress > progress;
        }

        paysOff = trial.IsGameOver ? trial.GameWinner == GameResult.Win : paysOff;
        simulator.Recycle(trial);
        return paysOff;
    }

    private void Plan(StateObservation state)
    {
        var stalled = appraiser.Game.WinsByTime ? 0 : state.GameTick - progressTick;
        FindSafeMoves(state, tolerance: stalled / Patience * Daring);

        simulator.ImaginedDice = dice.NextBits();
        appraiser.History = appraiser.Game.WinsByTime ? null : history;
        appraiser.Survey(state);
        taste = Tastes[stalled / Patience % Tastes.Length];
        var isFarSighted = taste == Taste.Explorer;
        var settings = isFarSighted
            ? new BeamSettings((int)Math.Max(2, width / 2), taste, state.GameTick + FarHorizon, (long)dice.NextBits(), FarDiscount)
            : new BeamSettings((int)width, taste, state.GameTick + Horizon, (long)dice.NextBits(), Discount);
        beam.Start(state, settings with { FirstMoves = safeMoves });
        var status = beam.Run();
        beam.GetMoves(plan);
        rewardTick = beam.FirstRewardTick;
        beam.Stop();
        appraiser.History = null;
        if (plan.Count == 0)
        {
            plan.Add(safeMoves[dice.Next(safeMoves.Count)]);
        }

        width = isFarSighted ? width : Math.Clamp(width * (status == SearchStatus.Paused ? 0.8 : 1.15), 2, WidestBeam);
        var isCertain = !state.IsStochastic && state.PlayerCount == 1;
        var life = isCertain && status == SearchStatus.Won ? plan.Count : Math.Clamp(plan.Count / 4, 1, isFarSighted ? FarPlanLife : PlanLife);
        (planTick, planEnd) = (state.GameTick, state.GameTick + life);
    }

    private void FindSafeMoves(StateObservation state, double tolerance)
    {
        var moves = state.AvailableActionsWithNil;
        Span<double> risks = stackalloc double[moves.Length];
        var (dice, least) = (this.dice.NextBits(), 1.0);
        for (var i = 0; i < moves.Length; i++)
        {
            risks[i] = state.IsStochastic ? lookout.RiskOf(state, moves[i], Samples, dice) : 0;
            least = Math.Min(least, risks[i]);
        }

        safeMoves.Clear();
        for (var i = 0; i < moves.Length; i++)
        {
            if (risks[i] <= least + tolerance)
            {
                safeMoves.Add(moves[i]);
            }
        }
    }
}
