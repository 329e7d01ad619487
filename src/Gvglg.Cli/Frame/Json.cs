using System.CommandLine;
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
        using var json = new JsonStream(call);
        writeProperties(json.Writer);
        json.Print();
    }

    /// <summary>Adds an object's properties to the one that is being written.</summary>
    public static void WriteProperties<T>(Utf8JsonWriter writer, T value)
    {
        foreach (var property in JsonSerializer.SerializeToElement(value, Reflection.Options).EnumerateObject())
        {
            property.WriteTo(writer);
        }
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
