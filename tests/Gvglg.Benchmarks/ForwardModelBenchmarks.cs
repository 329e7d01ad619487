using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Gvglg.Games;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Benchmarks;

[MemoryDiagnoser]
[Config(typeof(InProcess))]
public class ForwardModelBenchmarks
{
    private readonly Random dice = new(1);
    private StateObservation start = null!, state = null!;
    private RolloutWorkload workload = null!;

    [Params("zelda", "frogs", "pacman")]
    public string Game { get; set; } = "";

    [GlobalSetup]
    public void Load()
    {
        var game = GameDefinition.Parse(BundledGames.GameText(Game), Game);
        start = new CompiledGame(game).Start(Level.Parse(game, BundledGames.LevelTexts(Game)[0]), 1);
        state = start.Copy();
        workload = new RolloutWorkload(start);
    }

    [Benchmark]
    public void Step()
    {
        if (state.IsGameOver)
        {
            state.CopyFrom(start);
        }

        var actions = state.AvailableActionsWithNil;
        state.Advance(actions[dice.Next(actions.Length)]);
    }

    [Benchmark]
    public void Copy() => state.CopyFrom(start);

    /// <summary>Five copies, each played for up to ten steps, and a step of the root.</summary>
    [Benchmark]
    public int Rollout() => workload.Round();

    // Out of process, BenchmarkDotNet would build the whole solution again first.
    private sealed class InProcess : ManualConfig
    {
        public InProcess() => AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));
    }
}
