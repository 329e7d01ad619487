using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Gvglg.Sdk;

/// <summary>Describes the states of one game as JSON lines, each listing only the sprite types that differ from the line before.</summary>
internal sealed class TraceWriter
{
    private readonly Dictionary<int, long[]> shown = [];
    private readonly List<Observation> sprites = [];
    private readonly ArrayBufferWriter<byte> buffer = new();

    public static string Word(GameResult result) => result switch { GameResult.Playing => "playing", GameResult.Win => "win", _ => "loss" };

    public string Line(StateObservation state)
    {
        buffer.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteNumber("tick", state.GameTick - 1);
            json.WriteStartArray("players");
            for (var player = 0; player < state.PlayerCount; player++)
            {
                WritePlayer(json, state, player);
            }

            json.WriteEndArray();
            json.WriteStartObject("sprites");
            for (var type = 0; type < state.TypeCount; type++)
            {
                WriteIfChanged(json, state, type);
            }

            json.WriteEndObject();
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void WritePlayer(Utf8JsonWriter json, StateObservation state, int player)
    {
        json.WriteStartObject();
        json.WriteNumber("score", (long)state.GetScore(player));
        json.WriteString("result", Word(state.GetWinner(player)));
        json.WriteNumber("health", state.GetAvatarHealthPoints(player));
        json.WriteStartObject("resources");
        foreach (var (type, amount) in state.GetAvatarResources(player))
        {
            json.WriteNumber(state.GetTypeName(type), amount);
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }

    private void WriteIfChanged(Utf8JsonWriter json, StateObservation state, int type)
    {
        var before = shown.GetValueOrDefault(type, []);
        if (before.Length > 0 && !state.CanChange(type))
        {
            return;
        }

        var places = SortedPlaces(state, type);
        if (places.AsSpan().SequenceEqual(before))
        {
            return;
        }

        shown[type] = places;
        json.WriteStartArray(state.GetTypeName(type));
        foreach (var place in places)
        {
            json.WriteStartArray();
            json.WriteNumberValue((int)(place >> 32));
            json.WriteNumberValue((int)place ^ int.MinValue);
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    /// <summary>Each place as one number that sorts by x and then by y.</summary>
    private long[] SortedPlaces(StateObservation state, int type)
    {
        sprites.Clear();
        state.GetSprites(type, sprites);
        var places = new long[sprites.Count];
        for (var index = 0; index < places.Length; index++)
        {
            places[index] = ((long)sprites[index].X << 32) | (uint)(sprites[index].Y ^ int.MinValue);
        }

        Array.Sort(places);
        return places;
    }
}
