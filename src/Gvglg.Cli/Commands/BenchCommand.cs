using System.CommandLine;
using Gvglg.Cli.Reports;
using Gvglg.Sdk;

namespace Gvglg.Cli.Commands;

internal sealed class BenchCommand : CliCommand
{
    private const int SignatureRounds = 200;
    private const double LongestSeconds = 3600;

    // Long enough for the runtime to have optimised the engine for this game.
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(0.7);

    private readonly GameArguments game;
    private readonly Argument<string> level;
    private readonly Option<double> seconds = new("--seconds") { HelpName = "N", Description = "Processor time to measure for.", DefaultValueFactory = _ => 3 };
    private readonly Option<bool> json;

    public BenchCommand()
        : base("bench", "Measures the forward model on random rollouts, on one thread.", "gvglg bench zelda 0 --seconds 3")
    {
        game = new GameArguments(this);
        level = GameArguments.AddLevel(this);
        Add(seconds);
        json = Json.AddOption(this);
    }

    public override int Run(Call call)
    {
        if (call.Get(seconds) is not (> 0 and <= LongestSeconds))
        {
            throw new UsageException($"--seconds must be above 0 and at most {LongestSeconds}");
        }

        var definition = game.Load(call);
        var workload = new RolloutWorkload(new CompiledGame(definition).Start(game.LoadLevel(call, definition, call.Get(level)), 0));
        workload.Rounds(SignatureRounds);
        var signature = $"{workload.Signature:x16}";
        var status = new StatusLine(call, "measuring");
        workload.WarmUp(WarmUp, call.Cancellation);
        var allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
        var rate = Math.Round(workload.StepsPerSecond(TimeSpan.FromSeconds(call.Get(seconds)), call.Cancellation));
        var allocated = GC.GetAllocatedBytesForCurrentThread() - allocatedBefore;
        status.Dispose();
        if (call.Get(json))
        {
            Json.Print(call, new { StepsPerSecond = rate, AllocatedBytes = allocated, Signature = signature });
        }
        else
        {
            call.Out.WriteLine($"{rate:N0} steps a second, {allocated:N0} bytes allocated, signature {signature}");
        }

        return ExitCode.Success;
    }
}
