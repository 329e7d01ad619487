using Gvglg.Controllers;
using Gvglg.Games;
using Gvglg.Generators.Assist;
using Gvglg.Generators.Designing;
using Gvglg.Generators.Tests.Assist;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Benchmarks;

/// <summary>The figures of the studio's help in docs/studio.md. Budgets are counted, so all but the times are the same on any machine.</summary>
internal static class AssistStudy
{
    private const int Seed = 1, CheckGames = 60, CheckSeed = 1_000_000;

    private static readonly Dictionary<string, Action<List<AssistRequest>>> Parts = new()
    {
        ["winnable"] = Repairs,
        ["difficulty"] = Balances,
        ["suggestions"] = Suggestions,
        ["evolution"] = Generations,
    };

    private static double Now => Environment.CpuUsage.TotalTime.TotalSeconds;

    public static bool Has(string part) => Parts.ContainsKey(part);

    /// <param name="part">What to measure.</param>
    /// <param name="level">The number of each game's level. Those that the solver does not win in 100,000 steps are passed over.</param>
    /// <param name="games">Names or files; by default the bundled games.</param>
    public static void Print(string part, int level, string[] games) =>
        Parts[part]([.. (games.Length > 0 ? games : BundledGames.Names).Select(game => Load(game, level)).Where(request => IsWon(request, 100_000))]);

    private static AssistRequest Load(string name, int level)
    {
        var isBundled = BundledGames.Contains(name);
        var game = isBundled ? GameDefinition.Parse(BundledGames.GameText(name), name) : GameDefinition.Load(name);
        var text = isBundled ? BundledGames.LevelTexts(name)[level] : TextFile.Read($"{Path.ChangeExtension(name, null)}_lvl{level}.txt");
        return new AssistRequest(new GameDescription(game), Level.Parse(game, text)) { Seed = Seed };
    }

    private static bool IsWon(AssistRequest request, long steps)
    {
        using var job = new AssistJob(request, CancellationToken.None);
        return job.ProveOriginal(steps) is not null;
    }

    private static (T Result, double Seconds) Timed<T>(Func<T> work) => Now is var start ? (work(), Now - start) : default;

    private static string Spread(IEnumerable<double> values) => values.Order().ToList() is [_, ..] sorted
        ? $"median {sorted[sorted.Count / 2]:0.#}, mean {sorted.Average():0.#}, most {sorted[^1]:0.#}"
        : "none";

    private static void Repairs(List<AssistRequest> requests)
    {
        List<(Damage Damage, int Broken, int? Changed, double Seconds)> rows = [];
        foreach (var (request, damage) in requests.SelectMany(_ => Enum.GetValues<Damage>(), (request, damage) => (request, damage)))
        {
            var board = damage.Apply(new Board(Catalogue.Of(request.Game, default), request.Level, request.Locked), new Random(Seed + (int)damage));
            var (advice, seconds) = Timed(() => Assistant.MakeWinnable(request with { Level = board.ToLevel() }));
            if (advice.IsRefused || advice.Proposal is not null)
            {
                rows.Add((damage, board.Changes.Length, advice.Proposal?.Changes.Count, seconds));
                Console.Error.WriteLine($"{request.Game.Name} {damage}: {board.Changes.Length} -> {rows[^1].Changed} in {seconds:0.0} s. {advice.Message}");
            }
        }

        Console.WriteLine($"{requests.Count} games");
        Console.WriteLine("| Damage | Broken | Mended | Tiles damaged | Tiles changed | No more than the damage |\n|---|--:|--:|--:|--:|--:|");
        foreach (var (name, group) in rows.GroupBy(row => $"{row.Damage}", (name, group) => (name, group.ToList())).Append(("All", rows)))
        {
            var mended = group.FindAll(row => row.Changed is not null);
            Console.WriteLine($"| {name} | {group.Count} | {mended.Count} | {mended.Average(row => (int?)row.Broken):0.0} "
                + $"| {mended.Average(row => row.Changed):0.0} | {mended.Count(row => row.Changed <= row.Broken)} |");
        }

        Console.WriteLine($"CPU seconds: {Spread(rows.Select(row => row.Seconds))}");
    }

    private static void Balances(List<AssistRequest> requests)
    {
        foreach (var (name, sign) in new[] { ("easier", -1), ("harder", 1) })
        {
            List<(int Changed, double Seconds, int Again, int Other)> rows = [];
            foreach (var request in requests)
            {
                var (advice, seconds) =
                    Timed(() => sign > 0 ? Assistant.MakeHarder(request) : Assistant.MakeEasier(request));
                var note = "";
                if (advice.Proposal is { } edit)
                {
                    var most = 4 * edit.Win.Moves.Count + 200;
                    var (again, other) = (Shift(request, edit, "expert", most), Shift(request, edit, "olets", most));
                    rows.Add((edit.Changes.Count, seconds, sign * again, sign * other));
                    note = $"{edit.Gain}; expert {sign * again}, olets {sign * other}";
                }

                Console.Error.WriteLine($"{request.Game.Name} {name} in {seconds:0.0} s: {advice.Message} {note}");
            }

            string Votes(IEnumerable<int> votes) =>
                $"{votes.Count(vote => vote > 0)} agree, {votes.Count(vote => vote == 0)} tie, {votes.Count(vote => vote < 0)} differ";
            Console.WriteLine($"{name}: {rows.Count} of {requests.Count}; tiles {Spread(rows.Select(row => (double)row.Changed))}; "
                + $"expert {Votes(rows.Select(row => row.Again))}; olets {Votes(rows.Select(row => row.Other))}; "
                + $"CPU seconds {Spread(rows.Select(row => row.Seconds))}");
        }
    }

    /// <summary>1 if a player finds the edit harder and -1 if easier: by its losses or, if those are within two games, by the length of its wins.</summary>
    private static int Shift(AssistRequest request, Proposal edit, string player, int mostMoves)
    {
        (int Losses, double Moves) Play(Level level)
        {
            var match = new Match(request.Game.TestLevel(level)) { Budget = Budget.Steps(100), MaxTicks = mostMoves };
            var wins = Enumerable.Range(CheckSeed, CheckGames).Select(seed => match.Play(seed, BundledControllers.Create(player, seed)))
                .Where(game => game.Won).ToList();
            return (CheckGames - wins.Count, wins.Count < 5 ? double.NaN : wins.Average(game => game.MoveCount));
        }

        var (before, after) = (Play(request.Level), Play(edit.Level));
        return Math.Abs(after.Losses - before.Losses) > 2 ? Math.Sign(after.Losses - before.Losses)
            : Math.Abs(after.Moves / before.Moves - 1) > 0.05 ? Math.Sign(after.Moves - before.Moves)
            : 0;
    }

    private static void Suggestions(List<AssistRequest> requests)
    {
        List<(int Count, double First, double All)> rows = [];
        List<double> changed = [];
        foreach (var request in requests)
        {
            var start = Now;
            var found = Assistant.Suggest(request)
                .Select(proposal => (Proposal: proposal, Seconds: Now - start))
                .ToList();
            rows.Add((found.Count, found.Count > 0 ? found[0].Seconds : Now - start, Now - start));
            changed.AddRange(found.Select(one => 100.0 * one.Proposal.Changes.Count / (request.Level.Width * request.Level.Height)));
            Console.Error.WriteLine($"{request.Game.Name} in {rows[^1].All:0.0} s");
            found.ForEach(one => Console.Error.WriteLine($"  {one.Seconds:0.0} s {one.Proposal.Title}: {one.Proposal.Gain}. {one.Proposal.Edit}"));
        }

        Console.WriteLine($"{requests.Count} games, {rows.Count(row => row.Count >= 4)} with four or more; "
            + $"suggestions {Spread(rows.Select(row => (double)row.Count))}; percent changed {Spread(changed)}; "
            + $"CPU seconds to the first {Spread(rows.Select(row => row.First))}, to the last {Spread(rows.Select(row => row.All))}");
    }

    private static void Generations(List<AssistRequest> requests)
    {
        List<(int First, int Second, double FirstSeconds, double SecondSeconds)> rows = [];
        foreach (var game in requests.Select(request => request.Game))
        {
            var (first, firstSeconds) = Timed(() => new Breeder(game) { Seed = Seed }.Breed([], 9).ToList());
            List<AssistRequest> favourites = [.. first.Take(2).Select(born => new AssistRequest(game, born.Level) { Win = born.Win })];
            var (second, secondSeconds) = Timed(() => new Breeder(game) { Seed = Seed + 1 }.Breed(favourites, 7).ToList());
            rows.Add((first.Count, second.Count, firstSeconds, secondSeconds));
            Console.Error.WriteLine($"{game.Name}: {first.Count} in {firstSeconds:0.0} s; {second.Count} in {secondSeconds:0.0} s, "
                + $"of {string.Concat(second.Select(born => born.Parents.Count))} parents");
        }

        Console.WriteLine($"{requests.Count} games; full first generations {rows.Count(row => row.First == 9)}, "
            + $"CPU seconds {Spread(rows.Select(row => row.FirstSeconds))}; "
            + $"full second generations {rows.Count(row => row.Second == 7)}, CPU seconds {Spread(rows.Select(row => row.SecondSeconds))}");
    }
}
