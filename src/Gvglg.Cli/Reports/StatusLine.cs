using System.Diagnostics;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Reports;

/// <summary>Progress on standard error: one line that is redrawn on a terminal, and a line now and then in a log. Silent work shows its time.</summary>
internal sealed class StatusLine : IDisposable
{
    private const int LongestLine = 78;
    private const string ClearLine = "\r\e[K";

    private static readonly TimeSpan FirstDrawing = TimeSpan.FromSeconds(0.5), Redrawing = TimeSpan.FromSeconds(0.1), Logging = TimeSpan.FromSeconds(5);

    private readonly ManualResetEventSlim ended = new();
    private readonly Thread writer;
    private readonly Lock screen = new();
    private readonly TextWriter error;
    private volatile string status = "";
    private bool isDrawn;

    public StatusLine(Call call, string label)
    {
        error = call.Error;

        // A thread of its own, as the work may keep the whole pool busy.
        writer = new Thread(() => Write(label, call.Terminal.IsErrorInteractive)) { IsBackground = true };
        writer.Start();
    }

    /// <summary>For work that reports nothing.</summary>
    public static T During<T>(Call call, string label, Func<T> work)
    {
        using var line = new StatusLine(call, label);
        return work();
    }

    public void Show(GenerationProgress progress) => Show($"{progress.Evaluations} evaluations, {progress.Status}");

    public void Show(string text) => status = text;

    /// <summary>Prints results while the work goes on, without the line getting between them.</summary>
    public void Interject(Action print)
    {
        lock (screen)
        {
            Erase();
            print();
        }
    }

    public void Dispose()
    {
        ended.Set();
        writer.Join();
        ended.Dispose();
    }

    private static TimeSpan UntilDrawing(TimeSpan elapsed) => elapsed < Redrawing ? FirstDrawing : Redrawing;

    private void Erase()
    {
        if (isDrawn)
        {
            error.Write(ClearLine);
            isDrawn = false;
        }
    }

    private void Write(string label, bool redraws)
    {
        var clock = Stopwatch.StartNew();
        try
        {
            // A log gets ever fewer lines, so that hours of work do not fill it.
            while (!ended.Wait(redraws ? UntilDrawing(clock.Elapsed) : Logging + (clock.Elapsed / 20)))
            {
                var line = Diagnostic.Printable($"{label}: {clock.Elapsed.TotalSeconds:0}s, {status}".TrimEnd(',', ' '));
                lock (screen)
                {
                    error.Write(redraws ? ClearLine + line[..Math.Min(line.Length, LongestLine)] : line + "\n");
                    isDrawn = redraws;
                }
            }

            Erase();
        }
        catch (Exception full) when (full is IOException or UnauthorizedAccessException)
        {
            // The work is worth more than its progress.
        }
    }
}
