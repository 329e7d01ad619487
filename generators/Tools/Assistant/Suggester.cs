using Gvglg.Search;

namespace Gvglg.Generators.Assist;

/// <summary>Suggests variations of a level. Each comes from a short evolution towards one <see cref="Aim"/>, away from those suggested before.</summary>
internal sealed class Suggester
{
    public const int Handful = 6;

    private const int Passes = 3, LeastChanges = 2, Finalists = 3;
    private const long LeastLook = 20_000, MostLook = 200_000;
    private const double MostChanged = 0.2, MostOverlap = 0.5;

    private readonly Bench bench;
    private readonly Proven model;
    private readonly Soundness soundness;
    private readonly long look;
    private readonly List<(Aim Aim, Board Board)> accepted = [];
    private readonly Dictionary<string, double> baselines = [];

    private Suggester(Bench bench, Proven proven)
    {
        (this.bench, look) = (bench, Math.Clamp(4 * proven.Effort, LeastLook, MostLook));
        model = bench.Shorten(proven, 2 * look);
        soundness = new Soundness(bench, model);
    }

    private List<Proven> Retakes => field ??= bench.Retakes(model, look);

    /// <summary>Yields up to a <see cref="Handful"/>, each as soon as it is found. A level that cannot be won is mended first.</summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static IEnumerable<Proposal> Suggest(AssistRequest request, CancellationToken cancellation = default)
    {
        using var bench = new Bench(request, cancellation);
        if (new Mender(bench).Mend() is not { } proven)
        {
            yield break;
        }

        var suggester = new Suggester(bench, proven);
        foreach (var proposal in suggester.Proposals().Take(Handful))
        {
            yield return proposal;
        }
    }

    private IEnumerable<Proposal> Proposals()
    {
        if (model.Board.Changes.Length > 0)
        {
            yield return Proposal.Of(model, "Winnable", Mender.GainOf(model));
        }

        // An aim gets a second suggestion only once all have had their turn.
        for (var pass = 0; pass < Passes; pass++)
        {
            foreach (var aim in Aim.All.OrderBy(aim => accepted.Count(other => other.Aim == aim)).ToList().TakeWhile(_ => !bench.IsSpent))
            {
                if (Pursue(aim) is { } proposal)
                {
                    yield return proposal;
                }
            }
        }
    }

    private Proposal? Pursue(Aim aim)
    {
        var before = baselines[aim.Measure] = baselines.TryGetValue(aim.Measure, out var measured) ? measured : aim.Of(bench, model);
        if (aim.Needed(before) == 0)
        {
            return null;
        }

        Board Edited(Board parent, Random random)
        {
            var board = parent.Copy();
            aim.Edit(new Variations(board, random));
            return board;
        }

        var (scores, until) = (new Dictionary<string, Score>(), bench.Spent + 12 * look);
        var problem = new Problem<Board>
        {
            Create = random => Edited(model.Board, random),
            Mutate = Edited,
            Evaluate = (board, _) => scores.TryGetValue(board.Key, out var known) ? known
                : scores[board.Key] = bench.Spent < until && !bench.IsSpent ? Judge(board, aim, before) : Score.Infeasible(1),
        };
        var settings = new SearchSettings { Seed = bench.Random.Next(), Generations = 4, Threads = 1 };
        new MuPlusLambda<Board>(problem) { Mu = 2, Lambda = 5 }.Run(settings, bench.Cancellation);
        bench.Charge(0);
        return scores.Values.Where(score => score.Detail is Proven).OrderByDescending(score => score.Fitness).Take(Finalists).TakeWhile(_ => !bench.IsSpent)
            .Select(score => Confirm((Proven)score.Detail!, aim)).FirstOrDefault(proposal => proposal is not null);
    }

    /// <summary>Rewards the gain, up to twice what is needed, and a tidy look. The win is the detail of a board that gains enough.</summary>
    private Score Judge(Board board, Aim aim, double before)
    {
        var changes = board.DifferenceFrom(model.Board);
        if (changes == 0 || changes > Math.Max(8, MostChanged * board.Grid.Count) || !soundness.LooksAsRich(board))
        {
            return Score.Infeasible(1);
        }

        double GainOf(double after) => (after - before) / aim.Needed(before);
        if ((aim.OfBoard is { } measure && GainOf(measure(board)) <= 0) || bench.Prove(board, look, model) is not { } proven)
        {
            return Score.Infeasible(0.5);
        }

        proven = aim.NeedsShortWin ? bench.Shorten(proven, look / 2) : proven;
        var (gain, noise, isNew) = (GainOf(aim.Of(bench, proven)), soundness.Noise(board), IsNew(board));
        var fitness = Math.Min(gain, 2) - 0.25 * noise - 2.0 * changes / board.Grid.Count - (isNew ? 0 : 1);
        return new Score(fitness) { Detail = gain >= 1 && noise <= 2 && isNew ? proven : null };
    }

    private bool IsNew(Board board)
    {
        var own = board.DifferenceFrom(model.Board);
        return own >= LeastChanges
            && accepted.TrueForAll(other => board.DifferenceFrom(other.Board) > MostOverlap * (own + other.Board.DifferenceFrom(model.Board)));
    }

    private bool HoldsUnderOtherDice(Proven proven, Aim aim)
    {
        double Mean(List<Proven> wins) => wins.Count == 0 ? double.NaN : wins.Average(win => aim.Of(bench, win));
        return aim.OfBoard is not null || (Mean(bench.Retakes(proven, look)) - Mean(Retakes)) / aim.Needed(baselines[aim.Measure]) >= 0.7;
    }

    /// <summary>The search favours lucky measurements and wins that are longer than need be, so the claim is measured again from scratch.</summary>
    private Proposal? Confirm(Proven found, Aim aim)
    {
        var proven = bench.Shorten(found, 2 * look);
        var (before, after) = (baselines[aim.Measure], aim.Of(bench, proven));
        if ((after - before) / aim.Needed(before) < 1 || !HoldsUnderOtherDice(proven, aim)
            || bench.Stop.IsCancellationRequested || !soundness.PlaysRight(proven))
        {
            return null;
        }

        accepted.Add((aim, proven.Board));

        // The values before are the mended level's, since one that cannot be won has none.
        var measure = model.Board.Changes.Length > 0 ? $"{aim.Measure}, once winnable" : aim.Measure;
        return Proposal.Of(proven, aim.Title, new Gain(measure, aim.Show(before), aim.Show(after)));
    }
}
