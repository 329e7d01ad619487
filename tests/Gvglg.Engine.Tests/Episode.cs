using System.Text.Json.Nodes;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Engine.Tests;

/// <summary>A recording of Java GVGAI: a header line, and then a line for the start and for each tick.</summary>
internal sealed record Episode(string GameFile, string LevelFile, int Seed, string[] Actions, List<string> Ticks)
{
    public static List<Episode> Read(TextReader trace)
    {
        var episodes = new List<Episode>();
        while (trace.ReadLine() is { } line)
        {
            if (line.StartsWith("{\"game\"", StringComparison.Ordinal))
            {
                var header = JsonNode.Parse(line)!;
                string[] actions = [.. header["actions"]!.AsArray().Select(script => (string)script!)];
                episodes.Add(new Episode((string)header["game"]!, (string)header["level"]!, (int)header["seed"]!, actions, []));
            }
            else
            {
                episodes[^1].Ticks.Add(line);
            }
        }

        return episodes;
    }

    /// <summary>Replays it with the files below <paramref name="root"/>, passing through a copy on every tick.</summary>
    /// <returns>Null if every tick is as recorded.</returns>
    public string? FirstDifference(string root)
    {
        var state = Start(root);
        var (spare, writer) = (state.Copy(), new TraceWriter());
        for (var tick = 0; tick < Ticks.Count; tick++)
        {
            if (tick > 0)
            {
                spare.CopyFrom(state);
                (state, spare) = (spare, state);
                Advance(state);
            }

            var line = writer.Line(state);
            if (line != Ticks[tick] && !JsonNode.DeepEquals(JsonNode.Parse(line), JsonNode.Parse(Ticks[tick])))
            {
                return $"{LevelFile}, seed {Seed}\nJava: {Ticks[tick]}\nhere: {line}";
            }
        }

        return null;
    }

    public StateObservation Start(string root)
    {
        var game = GameDefinition.Load(Path.Combine(root, GameFile));
        return new CompiledGame(game).Start(Level.Load(game, Path.Combine(root, LevelFile)), Seed);
    }

    public void Advance(StateObservation state) => state.Advance(Games.Action(Actions[0][state.GameTick]), Games.Action(Actions[^1][state.GameTick]));
}
