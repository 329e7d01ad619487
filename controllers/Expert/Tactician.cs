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

    private static readonly Taste[] Tastes = [Taste.Greedy with { Restlessness = 0.5 }, Taste.Explorer, Taste.Direct];

    private readonly BeamSearch beam = new(simulator, appraiser);
    private readonly Lookout lookout = new(simulator);
    private readonly Tally history = new();
    private readonly List<GameAction> plan = [];
    private readonly List<GameAction> safeMoves = [];
    private Dice dice;
    private double width;
    private int planTick;
    private int planEnd;
    private double bestProgress;
    private int progressTick;

    public void Start(StateObservation state, int seed)
    {
        (dice, width, planEnd, bestProgress, progressTick) = (new Dice(seed), 8, 0, double.NegativeInfinity, 0);
        lookout.Start((long)dice.NextBits());
        history.Clear(16);
    }

    public GameAction Choose(StateObservation state)
    {
        var look = appraiser.Appraise(state, Taste.Greedy);
        history.Add(look.Situation);
        if (look.Progress > bestProgress)
        {
            progressTick = state.GameTick;
        }

        bestProgress = look.Progress;
        if (state.GameTick >= planEnd || (state.IsStochastic && lookout.RiskOf(state, plan[state.GameTick - planTick], Samples, dice.NextBits()) > 0))
        {
            Plan(state);
        }

        return plan[state.GameTick - planTick];
    }

    private void Plan(StateObservation state)
    {
        var stalled = appraiser.Game.WinsByTime ? 0 : state.GameTick - progressTick;
        FindSafeMoves(state, tolerance: stalled / Patience * 0.03);

        simulator.ImaginedDice = dice.NextBits();
        appraiser.History = appraiser.Game.WinsByTime ? null : history;
        appraiser.Survey(state);
        var settings = new BeamSettings((int)width, Tastes[stalled / Patience % Tastes.Length], state.GameTick + Horizon, (long)dice.NextBits(), Discount);
        beam.Start(state, settings with { FirstMoves = safeMoves });
        var status = beam.Run();
        beam.GetMoves(plan);
        beam.Stop();
        appraiser.History = null;
        if (plan.Count == 0)
        {
            plan.Add(safeMoves[dice.Next(safeMoves.Count)]);
        }

        width = Math.Clamp(width * (status == SearchStatus.Paused ? 0.8 : 1.15), 2, WidestBeam);
        var isCertain = !state.IsStochastic && state.PlayerCount == 1;
        var life = isCertain && status == SearchStatus.Won ? plan.Count : Math.Clamp(plan.Count / 4, 1, PlanLife);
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
