using Gvglg.Controllers;
using Gvglg.Generators.Designing;
using Gvglg.Sdk;

namespace Gvglg.Generators.Assist;

/// <summary>So many games, of which so many were not won.</summary>
internal readonly record struct LossCount(int Games, int Losses)
{
    public double Share => (double)Losses / Math.Max(1, Games);

    public static LossCount operator +(LossCount one, LossCount other) =>
        new(one.Games + other.Games, one.Losses + other.Losses);

    /// <summary>By how many standard errors this share lies above another.</summary>
    public double Above(LossCount other)
    {
        var pooled = (this + other).Share;
        var error = Math.Sqrt(pooled * (1 - pooled) * (1.0 / Games + 1.0 / other.Games));
        return pooled is 0 or 1 ? 0 : (Share - other.Share) / error;
    }
}

/// <summary>Plays boards with <c>expert</c>, made fallible. No two of its games have the same seed.</summary>
/// <param name="job">Where the steps are charged.</param>
/// <param name="shortestWin">The moves of a win. A game that takes several times as long is lost.</param>
internal sealed class Playtester(AssistJob job, int shortestWin)
{
    private const int TimesTheWin = 4, SpareMoves = 100;

    // From the best to the worst: the steps that it thinks for each move, and the share of moves that go astray.
    private static readonly (int Steps, double Slips)[] Skills =
        [(400, 0), (120, 0.03), (60, 0.1), (60, 0.25), (40, 0.45), (40, 0.7)];

    private readonly FalliblePlayer player = new();
    private int skill = 2;

    /// <summary>Settles on a skill that loses about the wanted share of its games, and returns its share.</summary>
    public double ChooseSkill(Board board, double wantedLosses)
    {
        const int Games = 16;
        const double NearEnough = 0.2;
        Dictionary<int, double> tried = [];
        while (skill >= 0 && skill < Skills.Length && !tried.ContainsKey(skill))
        {
            var share = tried[skill] = Play(board, Games).Share;
            skill += Math.Abs(share - wantedLosses) <= NearEnough ? 0 : share > wantedLosses ? -1 : 1;
        }

        // A player who thinks longer is worth the cost only if it comes nearer: the best one by ten points.
        const double StepsToAWholeShare = 4000;
        skill = tried.Keys.MinBy(one => Math.Abs(tried[one] - wantedLosses) + Skills[one].Steps / StepsToAWholeShare);
        return tried[skill];
    }

    /// <summary>Plays so many games, or fewer if the time runs out.</summary>
    public LossCount Play(Board board, int games)
    {
        var match = new Match(job.Start(board)!)
        {
            Budget = Budget.Steps(Skills[skill].Steps),
            MaxTicks = TimesTheWin * shortestWin + SpareMoves,
        };
        var losses = default(LossCount);
        while (losses.Games < games)
        {
            (player.Seed, player.Slips, player.Spent) = (job.Random.Next(), Skills[skill].Slips, 0);
            var result = match.Play(job.Random.Next(), player, job.Stop);
            job.Charge(player.Spent + result.MoveCount);
            if (job.Stop.IsCancellationRequested)
            {
                break;
            }

            losses += new LossCount(1, result.Won ? 0 : 1);
        }

        return losses;
    }

    private sealed class FalliblePlayer : AbstractPlayer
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
