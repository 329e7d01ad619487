using System.Diagnostics;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Reports;

/// <summary>A generator's progress on standard error: one line that is redrawn on a terminal, and a line now and then in a log.</summary>
internal sealed class GenerationStatus(Call call, string label) : IDisposable
{
    private const int LongestLine = 78;
    private const string ClearLine = "\r\e[K";

    private readonly TimeSpan interval = TimeSpan.FromSeconds(call.Terminal.IsErrorInteractive ? 0.1 : 5);
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private TimeSpan lastShown;

    public void Show(GenerationProgress progress) => Show($"{progress.Evaluations} evaluations, {progress.Status}");

    public void Show(string status)
    {
        lock (gate)
        {
            if (clock.IsRunning && clock.Elapsed - lastShown >= interval)
            {
                lastShown = clock.Elapsed;
                string line = Diagnostic.Printable($"{label}: {lastShown.TotalSeconds:0}s, {status}".TrimEnd(',', ' '));
                call.Error.Write(call.Terminal.IsErrorInteractive ? ClearLine + line[..Math.Min(line.Length, LongestLine)] : line + "\n");
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            clock.Stop();
            call.Error.Write(call.Terminal.IsErrorInteractive && lastShown > TimeSpan.Zero ? ClearLine : "");
        }
    }
}
