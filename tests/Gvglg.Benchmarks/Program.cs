using BenchmarkDotNet.Running;

namespace Gvglg.Benchmarks;

internal static class Program
{
    private static int Main(string[] args)
    {
        switch (args)
        {
            case ["micro", .. var options]:
                BenchmarkRunner.Run<ForwardModelBenchmarks>(args: options);
                return 0;
            case ["scaling", .. var games] when games.Length > 0:
                Scaling.Print(games);
                return 0;
            case ["players", var players, var levels, var count, .. var games] when games.Length > 0 && int.TryParse(count, out var runs) && runs > 0:
                WinRates.Print(players, levels, runs, games);
                return 0;
            default:
                Console.Error.WriteLine("micro [BenchmarkDotNet options]   step, copy and rollout on the bundled games");
                Console.Error.WriteLine("scaling GAME_FILE...              two threads against one, and ten times the area");
                Console.Error.WriteLine("players NAME@BUDGET,... LEVEL,... RUNS GAME_FILE...   wins for each player and game");
                return 2;
        }
    }
}
