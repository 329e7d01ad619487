using System.Globalization;
using Gvglg.Generators.Designing;
using Gvglg.Sdk;

namespace Gvglg.Generators.Assist;

/// <summary>A level of a generation.</summary>
/// <param name="Level">The level.</param>
/// <param name="Win">Moves that win it.</param>
/// <param name="Parents">
/// The places among the favourites of those that it comes from, the one whose size it has first. None for a newcomer.
/// </param>
/// <param name="Changes">The cells in which it differs from the first of them.</param>
public sealed record Offspring(Level Level, ActionLog Win, IReadOnlyList<int> Parents, IReadOnlyList<int> Changes);

/// <summary>Interactive evolution, with a person's choice as the fitness. A level is its own genome.</summary>
/// <param name="game">The game of all the levels.</param>
public sealed class Breeder(GameDescription game)
{
    private const int Tries = 40, Litter = 3, MostEdits = 8, DesignerEvaluations = 16;
    private const long StepsEach = 1_500_000, LeastLook = 30_000, MostLook = 200_000;
    private const double NewcomerShare = 0.25;

    // A child must be told from its parent at a glance, and still be seen to come from it.
    private const int LeastChanges = 4, AlwaysFewEnough = 8;
    private const double LeastChanged = 0.05, MostChanged = 0.3;

    // A child may have this many more blemishes than its parent, and one more after each few tries.
    private const int MostNoise = 3, TriesForABlemish = 4;

    // Newcomers are on the easy side, where a short search is enough.
    private static readonly Ramp NewcomerDifficulty = new(From: 0.1, Rise: 0.5);

    /// <summary>Decides the whole generation.</summary>
    public int Seed { get; init; }

    /// <summary>How many levels may be made at once. The levels do not depend on it.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>
    /// Yields up to <paramref name="count"/> different levels, each as soon as those before it are done: children of
    /// each favourite in turn, and then newcomers from the designer. Without favourites all are newcomers. Children
    /// keep the tiles that their first parent has locked.
    /// </summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public IEnumerable<Offspring> Breed(
        IReadOnlyList<AssistRequest> favourites, int count, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Threads, 1);
        var random = new Random(Seed);
        var children = favourites.Count == 0 ? 0 : count - (int)(NewcomerShare * count);
        var seen = favourites.Select(favourite => favourite.Level.ToString()).ToHashSet();
        Offspring? Make(int place, int seed) =>
            place % count < children ? Child(favourites, place, seed, cancellation) : Newcomer(seed, cancellation);

        // The places that stay empty get a second try.
        for (var (place, missing) = (0, count); missing > 0 && place < 2 * count;)
        {
            var batch = Enumerable.Range(place, Math.Min(Math.Min(missing, Threads), 2 * count - place))
                .Select(next => (Place: next, Seed: random.Next())).ToList();
            var tasks = batch.ConvertAll(one => Task.Run(() => Make(one.Place, one.Seed), cancellation));
            var made = Task.WhenAll(tasks).GetAwaiter().GetResult().OfType<Offspring>();
            foreach (var born in made.Where(born => seen.Add(born.Level.ToString())))
            {
                missing--;
                yield return born;
            }

            place += batch.Count;
        }
    }

    /// <summary>The tidiest of a few good children. Every other one has a second parent, if there is one.</summary>
    private static Offspring? Child(
        IReadOnlyList<AssistRequest> favourites, int place, int seed, CancellationToken cancellation)
    {
        var first = place % favourites.Count;
        using var job = new AssistJob(favourites[first] with { Seed = seed, Steps = StepsEach }, cancellation);
        if (new Mender(job).Mend() is not { } parent)
        {
            return null;
        }

        var (random, standard) = (job.Random, new Standard(job, parent));
        var look = Math.Clamp(3 * parent.Effort, LeastLook, MostLook);
        var isCrossed = favourites.Count > 1 && (place / favourites.Count + first) % 2 == 1;
        int[] parents = isCrossed ? [first, (first + random.Next(1, favourites.Count)) % favourites.Count] : [first];
        for (var tries = 0; tries < Tries && !job.IsSpent; tries++)
        {
            // Two levels may not fit together at all.
            parents = tries < Tries / 3 ? parents : [first];
            var mate = parents is [_, var second]
                ? new Board(parent.Board.Catalogue, favourites[second].Level, new HashSet<int>())
                : null;
            var litter = Enumerable.Range(0, Litter).Select(_ => Conceive(parent.Board, mate, random))
                .Where(board => Resembles(board) && standard.LooksAsRich(board));
            if (litter.MinBy(standard.Noise) is { } board
                && standard.Noise(board) <= MostNoise + tries / TriesForABlemish
                && job.Prove(board, look, parent) is { } proven
                && job.Shorten(proven, look) is var child && standard.PlaysRight(child))
            {
                return new Offspring(board.ToLevel(), child.Win, parents, board.Changes);
            }
        }

        return null;
    }

    private static bool Resembles(Board board) => board.Changes.Length is >= LeastChanges and var changes
        && changes <= Math.Max(AlwaysFewEnough, MostChanged * board.Grid.Count);

    private static Board Conceive(Board parent, Board? mate, Random random)
    {
        var board = parent.Copy();
        var editor = new Editor(board, random);
        if (mate is not null)
        {
            editor.CopySideOf(mate);
        }

        var wanted = Math.Max(LeastChanges, LeastChanged * board.Grid.Count * (1 + random.NextDouble()));
        for (var edits = 0; edits < MostEdits && board.Changes.Length < wanted; edits++)
        {
            editor.Vary();
        }

        return board;
    }

    private Offspring? Newcomer(int seed, CancellationToken cancellation)
    {
        var difficulty = NewcomerDifficulty.At(new Random(seed).NextDouble());
        var request = new GenerationRequest
        {
            Seed = seed,
            Evaluations = DesignerEvaluations,
            Threads = 1,
            Options = new Dictionary<string, string>
            {
                ["difficulty"] = difficulty.ToString("0.00", CultureInfo.InvariantCulture),
            },
        };
        var made = GeneratorRunner.Run(typeof(DesignerGenerator), game, request, cancellation);
        cancellation.ThrowIfCancellationRequested();
        return made.Win is { } win ? new Offspring(made.Level, win, [], []) : null;
    }
}
