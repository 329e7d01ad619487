using System.Text.Json;
using Gvglg.Vgdl;

namespace Gvglg;

/// <summary>The syntax of every JSON file that people write: comments and trailing commas are fine, and a fault names its line.</summary>
internal static class LenientJson
{
    private const int LongestReason = 160;

    // The parser ends its messages with a place and advice that are meant for programmers.
    private static readonly string[] Asides = [" LineNumber:", " Change the reader options", " Expected the input to start"];

    public static JsonReaderOptions Options => new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <exception cref="InputException">The text is not one JSON value.</exception>
    public static JsonElement Parse(string text, string source)
    {
        try
        {
            return JsonElement.Parse(text, new() { AllowTrailingCommas = Options.AllowTrailingCommas, CommentHandling = Options.CommentHandling });
        }
        catch (JsonException fault)
        {
            var reason = string.IsNullOrWhiteSpace(text) ? "The file is empty." : fault.Message.Split(Asides, StringSplitOptions.None)[0];
            var place = $"{source}:{fault.LineNumber + 1}:{fault.BytePositionInLine + 1}";
            throw new InputException($"{place}: error: this is not valid JSON. {JsonField.Quote(reason, LongestReason)}", fault);
        }
    }
}
