using Gvglg.Controllers;
using Gvglg.Sdk;

namespace Gvglg.Generators.Assist;

/// <summary>So many games, of which so many were not won.</summary>
internal readonly record struct Tally(int Games, int Losses)
{
    public double Share => (double)Losses / Math.Max(1, Games);

    public static Tally operator +(Tally one, Tally other) => new(one.Games + other.Games, one.Losses + other.Losses);

    /// <summary>By how many standard errors this share lies above another.</summary>
    public double Above(Tally other)
    {
        var pooled = (this + other).Share;
        return pooled is 0 or 1 ? 0 : (Share - other.Share) / Math.Sqrt(pooled * (1 - pooled) * (1.0 / Games + 1.0 / other.Games));
    }
}

/// <summary>How well a simulated player plays: the steps that it thinks for each move, and the share of its moves that slip to a random key.</summary>
internal readonly record struct Skill(int Steps, double Slips)
{
    /// <summary>From the best to the worst.</summary>
    public static IReadOnlyList<Skill> Ladder { get; } = [new(400, 0), new(120, 0.03), new(60, 0.1), new(60, 0.25), new(40, 0.45), new(40, 0.7)];
}

/// <summary>Plays boards with <c>expert</c>, made fallible. No two of its games have the same seed.</summary>
/// <param name="bench">Where the steps are charged.</param>
/// <param name="mostMoves">A game that is not won by then is lost.</param>
internal sealed class Playtester(Bench bench, int mostMoves)
{
    private readonly Fumbler player = new();

    public Skill Skill { get; set; }

    /// <summary>Plays so many games, or fewer if the time runs out.</summary>
    public Tally Play(Board board, int games)
    {
        var (match, tally) = (new Match(bench.Start(board)!) { Budget = Budget.Steps(Skill.Steps), MaxTicks = mostMoves }, default(Tally));
        while (tally.Games < games)
        {
            (player.Seed, player.Slips, player.Spent) = (bench.Random.Next(), Skill.Slips, 0);
            var result = match.Play(bench.Random.Next(), player, bench.Stop);
            bench.Charge(player.Spent + result.MoveCount);
            if (bench.Stop.IsCancellationRequested)
            {
                break;
            }

            tally += new Tally(1, result.Won ? 0 : 1);
        }

        return tally;
    }

    private sealed class Fumbler : AbstractPlayer
    {
        private readonly ExpertPlayer expert = new();
        private Random random = new(0);

        public double Slips { get; set; }

        public long Spent { get; set; }

        public override void Init(StateObservation state, ElapsedCpuTimer timer)
        {
            (random, expert.Seed) = (new Random(Seed), Seed);
            var steps = timer.RemainingSteps;
            expert.Init(state, timer);
            Spent += steps - timer.RemainingSteps ?? 0;
        }

        public override GameAction Act(StateObservation state, ElapsedCpuTimer timer)
        {
            var steps = timer.RemainingSteps;
            var (meant, keys) = (expert.Act(state, timer), state.GetAvailableActions(0, includeNil: true).ToArray());
            Spent += steps - timer.RemainingSteps ?? 0;
            return random.NextDouble() < Slips ? random.Pick(keys) : meant;
        }
    }
}
