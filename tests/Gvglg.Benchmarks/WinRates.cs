using Gvglg.Controllers;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Benchmarks;

/// <summary>Wins for each player and game, as a Markdown table.</summary>
internal static class WinRates
{
    private const string SolverName = "solver";

    /// <param name="players">Such as <c>mcts@900steps,expert@4ms</c>. The budget of <c>solver@1s</c> is for a whole level.</param>
    /// <param name="levels">Such as <c>0,1,2</c>.</param>
    /// <param name="runs">Games on each level, under the seeds from 1 up.</param>
    /// <param name="files">Those without a level 0 beside them are passed over, so that a folder's <c>*.txt</c> will do.</param>
    public static void Print(string players, string levels, int runs, string[] files)
    {
        var entrants = players.Split(',').Select(Entrant.Parse).ToList();
        var totals = new int[entrants.Count];
        var played = 0;
        Console.WriteLine($"| Game | {string.Join(" | ", entrants.Select(entrant => $"{entrant.Name}, {entrant.Budget}"))} |");
        Console.WriteLine($"|---|{string.Concat(entrants.Select(_ => "--:|"))}");
        foreach (var file in files.Where(file => File.Exists(LevelPath(file, "0"))))
        {
            var game = new CompiledGame(GameDefinition.Load(file));
            var starts = levels.Split(',').Select(level => game.Start(Level.Load(game.Definition, LevelPath(file, level)), 0)).ToList();
            var trials = starts.SelectMany(start => Enumerable.Range(1, runs), (start, seed) => (Start: start, Seed: seed)).ToList();
            var wins = entrants.ConvertAll(entrant => trials.AsParallel().Count(trial => entrant.Wins(trial.Start, trial.Seed)));
            Console.WriteLine($"| {game.Definition.Name} | {string.Join(" | ", wins.Select(count => Percent(count, trials.Count)))} |");
            totals = [.. totals.Zip(wins, (total, count) => total + count)];
            played += trials.Count;
        }

        Console.WriteLine($"| **All** | {string.Join(" | ", totals.Select(total => $"**{Percent(total, played)}** ({total} of {played})"))} |");
    }

    private static string LevelPath(string game, string level) => $"{Path.ChangeExtension(game, null)}_lvl{level}.txt";

    private static string Percent(int part, int whole) => $"{100.0 * part / whole:0}%";

    private sealed record Entrant(string Name, Budget Budget)
    {
        public static Entrant Parse(string text) => text.Split('@') is [var name, var budget] ? new(name, Budget.Parse(budget)) : new(text, Budget.Default);

        public bool Wins(StateObservation start, int seed) => Name == SolverName
            ? new Solver().Solve(start, seed, new SolverLimits { Steps = Budget.MaxSteps, Time = Budget.MaxTime, Shorten = false }).Verdict == SolverVerdict.Win
            : new Match(start) { Budget = Budget }.Play(seed, BundledControllers.Create(Name, seed)).Won;
    }
}
