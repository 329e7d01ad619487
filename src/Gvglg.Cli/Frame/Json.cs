using System.Buffers;
using System.CommandLine;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Gvglg.Cli;

/// <summary><c>--json</c>, and the form of all JSON that commands print: indented, with names and enums in camelCase.</summary>
internal static class Json
{
    public static Option<bool> AddOption(Command command)
    {
        var option = new Option<bool>("--json") { Description = "Prints the result as JSON." };
        command.Add(option);
        return option;
    }

    /// <summary>Prints any object, an anonymous one included. Its reflection adds some 100 ms to a run.</summary>
    public static void Print<T>(Call call, T value) => call.Out.WriteLine(JsonSerializer.Serialize(value, Reflection.Options));

    /// <summary>Prints an object of the properties that <paramref name="writeProperties"/> writes, for commands that must start fast.</summary>
    public static void PrintObject(Call call, Action<Utf8JsonWriter> writeProperties)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            writer.WriteStartObject();
            writeProperties(writer);
            writer.WriteEndObject();
        }

        call.Out.WriteLine(Encoding.UTF8.GetString(buffer.WrittenSpan));
    }

    private static class Reflection
    {
        public static readonly JsonSerializerOptions Options = new()
        {
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
        };
    }
}
