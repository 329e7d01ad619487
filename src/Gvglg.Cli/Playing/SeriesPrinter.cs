using System.Text.Json;
using Gvglg.Sdk;

namespace Gvglg.Cli.Playing;

/// <summary>Prints each game of <c>play</c> when it is finished, and the totals when disposed.</summary>
internal sealed class SeriesPrinter : IDisposable
{
    private readonly Call call;
    private readonly string[] controllers;
    private readonly JsonStream? json;
    private readonly int[] wins;
    private readonly double[] scores;

    public SeriesPrinter(Call call, string[] controllers, Budget perMove, bool asJson)
    {
        (this.call, this.controllers) = (call, controllers);
        (wins, scores) = (new int[controllers.Length], new double[controllers.Length]);
        json = asJson ? new JsonStream(call) : null;
        json?.Writer.WriteString("budget", perMove.ToString());
        json?.OpenArray("runs");
    }

    public int Games { get; private set; }

    public void Print(MatchResult result)
    {
        Games++;
        for (var player = 0; player < controllers.Length; player++)
        {
            wins[player] += result.GetResult(player) == GameResult.Win ? 1 : 0;
            scores[player] += result.GetScore(player);
        }

        if (json is null)
        {
            var standings = string.Join("; ", controllers.Select((_, player) => Standing(result, player)));
            var stopped = result.Fault is null ? "" : " (stopped by a limit of the engine)";
            call.Out.WriteLine($"seed {result.Seed}, last tick {result.LastTick}: {standings}{stopped}");
        }
        else
        {
            WriteRun(json.Writer, result);
            json.Print();
        }
    }

    /// <summary>Says that no failure ended the series, so that JSON is printed even if no game was finished.</summary>
    public void Conclude() => json?.Print();

    public void Dispose()
    {
        json?.Close();
        json?.Writer.WriteNumber("wins", wins[0]);
        json?.Dispose();
        for (var player = 0; json is null && Games > 1 && player < controllers.Length; player++)
        {
            var (name, mean) = (controllers[player], scores[player] / Games);
            call.Out.WriteLine($"{name} won {wins[player]} of {Games}, with a mean score of {mean:0.##}");
        }
    }

    private static void WriteStanding(Utf8JsonWriter writer, MatchResult result, int player)
    {
        writer.WriteString("result", result.GetResult(player) == GameResult.Win ? "win" : "loss");
        writer.WriteNumber("score", result.GetScore(player));
    }

    private string Standing(MatchResult result, int player)
    {
        var (word, style) = result.GetResult(player) switch
        {
            GameResult.Win => ("win", Ansi.Green),
            GameResult.Disqualified => ("disqualified", Ansi.Red),
            _ => ("loss", Ansi.Red),
        };
        return (controllers.Length > 1 ? $"{controllers[player]}: " : "")
            + $"{word.Styled(style, call.Terminal.OutHasColour)}, score {result.GetScore(player)}"
            + (result.GetLateMoves(player) is > 0 and var late ? $" ({late} late)" : "");
    }

    private void WriteRun(Utf8JsonWriter writer, MatchResult result)
    {
        writer.WriteStartObject();
        writer.WriteNumber("seed", result.Seed);
        WriteStanding(writer, result, 0);
        writer.WriteNumber("ticks", result.LastTick);
        writer.WriteString("fault", result.Fault);
        writer.WriteStartArray("players");
        for (var player = 0; player < controllers.Length; player++)
        {
            writer.WriteStartObject();
            writer.WriteString("controller", controllers[player]);
            WriteStanding(writer, result, player);
            writer.WriteBoolean("disqualified", result.GetResult(player) == GameResult.Disqualified);
            writer.WriteNumber("lateMoves", result.GetLateMoves(player));
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }
}
