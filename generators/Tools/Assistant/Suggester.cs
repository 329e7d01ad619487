using Gvglg.Generators.Designing;
using Gvglg.Search;

namespace Gvglg.Generators.Assist;

/// <summary>
/// Suggests variations of a level. Each comes from a short evolution towards one <see cref="Aim"/>, away from those
/// suggested before.
/// </summary>
internal sealed class Suggester
{
    public const int Handful = 6;

    // One evolution is small, since a person waits for a dozen. It ends early if it costs so many looks for a win.
    private const int Generations = 4, Parents = 2, Children = 5, MostLooks = 12, Finalists = 3, Passes = 3;

    // A suggestion is more than a touch, yet still the person's level, and shares little with the other suggestions.
    private const int LeastChanges = 2, AlwaysFewEnough = 8, MostNoise = 2;
    private const double MostChanged = 0.2, MostOverlap = 0.5;

    // Fitness is counted in the change that the aim needs. Beyond twice that, a tidy look matters more.
    private const double MostProgress = 2, BlemishCost = 0.25, WholeBoardCost = 2, RepeatCost = 1;

    private readonly AssistJob job;
    private readonly Proven parent;
    private readonly Standard standard;
    private readonly long look;
    private readonly List<(Aim Aim, Board Board)> accepted = [];
    private readonly Dictionary<Gauge, double> baselines = [];

    public Suggester(AssistJob job, Proven proven)
    {
        (this.job, look) = (job, proven.Look);
        parent = job.Shorten(proven, 2 * look);
        standard = new Standard(job, parent);
    }

    private List<Proven> Retakes => field ??= job.Retakes(parent, look);

    public IEnumerable<Proposal> Proposals()
    {
        if (parent.Board.Changes.Length > 0)
        {
            yield return Mender.ProposalOf(parent);
        }

        // An aim gets a second suggestion only once all have had their turn.
        for (var pass = 0; pass < Passes; pass++)
        {
            var aims = Aim.All.OrderBy(aim => accepted.Count(other => other.Aim == aim)).ToList();
            foreach (var proposal in aims.TakeWhile(_ => !job.IsSpent).Select(Pursue).OfType<Proposal>())
            {
                yield return proposal;
            }
        }
    }

    private double Before(Aim aim) => baselines.TryGetValue(aim.Gauge, out var measured)
        ? measured
        : baselines[aim.Gauge] = aim.Gauge.Of(job, parent);

    private Proposal? Pursue(Aim aim)
    {
        if (aim.Needed(Before(aim)) == 0)
        {
            return null;
        }

        Board Edited(Board source, Random random)
        {
            var board = source.Copy();
            aim.Edit(new Editor(board, random));
            return board;
        }

        var (scores, until) = (new Dictionary<string, Score>(), job.Spent + MostLooks * look);
        var problem = new Problem<Board>
        {
            Create = random => Edited(parent.Board, random),
            Mutate = Edited,
            Evaluate = (board, _) => scores.TryGetValue(board.Key, out var known)
                ? known
                : scores[board.Key] = job.Spent < until && !job.IsSpent ? Judge(board, aim) : Score.Infeasible(1),
        };
        var settings = new SearchSettings { Seed = job.Random.Next(), Generations = Generations, Threads = 1 };
        new MuPlusLambda<Board>(problem) { Mu = Parents, Lambda = Children }.Run(settings, job.Cancellation);
        job.Charge(0);
        return scores.Values.Where(score => score.Detail is Proven)
            .OrderByDescending(score => score.Fitness)
            .Take(Finalists)
            .TakeWhile(_ => !job.IsSpent)
            .Select(score => Confirm((Proven)score.Detail!, aim))
            .FirstOrDefault(proposal => proposal is not null);
    }

    /// <summary>The win is the detail of a board that is fit to be suggested.</summary>
    private Score Judge(Board board, Aim aim)
    {
        var changes = board.DifferenceFrom(parent.Board);
        var mostChanges = Math.Max(AlwaysFewEnough, MostChanged * board.Grid.Count);
        if (changes == 0 || changes > mostChanges || !standard.LooksAsRich(board))
        {
            return Score.Infeasible(1);
        }

        // A board that only fails here is nearer to a suggestion than one that fails above.
        var gainsNothing = aim.Gauge.OfBoard is { } measure && aim.Progress(Before(aim), measure(board)) <= 0;
        if (gainsNothing || job.Prove(board, look, parent) is not { } proven)
        {
            return Score.Infeasible(0.5);
        }

        proven = aim.Gauge.NeedsShortWin ? job.Shorten(proven, look / 2) : proven;
        var progress = aim.Progress(Before(aim), aim.Gauge.Of(job, proven));
        var (noise, isNew) = (standard.Noise(board), IsNew(board));
        var fitness = Math.Min(progress, MostProgress)
            - BlemishCost * noise
            - WholeBoardCost * changes / board.Grid.Count
            - (isNew ? 0 : RepeatCost);
        return new Score(fitness) { Detail = progress >= 1 && noise <= MostNoise && isNew ? proven : null };
    }

    private bool IsNew(Board board)
    {
        var own = board.DifferenceFrom(parent.Board);
        return own >= LeastChanges && accepted.TrueForAll(other =>
            board.DifferenceFrom(other.Board) > MostOverlap * (own + other.Board.DifferenceFrom(parent.Board)));
    }

    private bool HoldsUnderOtherDice(Proven proven, Aim aim)
    {
        double Mean(List<Proven> wins) => wins.Count == 0 ? double.NaN : wins.Average(win => aim.Gauge.Of(job, win));
        return aim.Gauge.OfBoard is not null
            || (Mean(job.Retakes(proven, look)) - Mean(Retakes)) / aim.Needed(Before(aim))
                >= AssistJob.ShareThatMustHold;
    }

    /// <summary>The search favours lucky measurements and overlong wins, so the claim is measured anew.</summary>
    private Proposal? Confirm(Proven found, Aim aim)
    {
        var proven = job.Shorten(found, 2 * look);
        var (gauge, after) = (aim.Gauge, aim.Gauge.Of(job, proven));
        if (aim.Progress(Before(aim), after) < 1 || !HoldsUnderOtherDice(proven, aim)
            || job.Stop.IsCancellationRequested || !standard.PlaysRight(proven))
        {
            return null;
        }

        accepted.Add((aim, proven.Board));

        // The values before are the mended level's, since one that cannot be won has none.
        var measure = parent.Board.Changes.Length > 0 ? $"{gauge.Words}, once winnable" : gauge.Words;
        return new Proposal(proven, aim.Title, new Gain(measure, gauge.Show(Before(aim)), gauge.Show(after)));
    }
}
