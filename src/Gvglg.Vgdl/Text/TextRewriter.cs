using System.Text;

namespace Gvglg.Vgdl;

/// <summary>
/// Undoes <see cref="TextFile.Decode"/> for a text that has been edited. A line that is unchanged keeps its bytes; any
/// other gets the file's encoding, and the line end of the line whose place it takes.
/// </summary>
internal sealed class TextRewriter
{
    // The longest first.
    private static readonly string[] LineEnds = ["\r\r\n", "\r\n", "\r", "\n"];

    private readonly Encoding encoding;
    private readonly ReadOnlyMemory<byte> opening;
    private readonly ReadOnlyMemory<byte> ending;
    private readonly List<Line> lines = [];

    private TextRewriter(ReadOnlyMemory<byte> original)
    {
        encoding = TextFile.EncodingOf(original.Span);
        var orderMark = encoding.IsSingleByte ? [] : encoding.GetBytes("\uFEFF");
        var endMark = encoding.GetBytes("\u001A");
        opening = original.Span.StartsWith(orderMark) ? orderMark : default;
        ending = original.Span[opening.Length..].EndsWith(endMark) ? endMark : default;
        Split(original[opening.Length..^ending.Length]);
    }

    /// <summary>The bytes of <paramref name="text"/> as an edit of a file.</summary>
    /// <param name="text">With <c>\n</c> for each line end.</param>
    /// <param name="original">The file before the edit; empty for plain UTF-8.</param>
    /// <param name="isRecoded">The file's encoding could not hold the text, so the bytes are UTF-8.</param>
    public static byte[] Encode(string text, byte[] original, out bool isRecoded)
    {
        var rewriter = new TextRewriter(original);
        var bytes = rewriter.Rewrite(text);
        isRecoded = false;
        if (Holds(bytes, text))
        {
            return bytes;
        }

        isRecoded = rewriter.encoding is not UTF8Encoding;
        bytes = new TextRewriter(Encoding.Convert(rewriter.encoding, Encoding.UTF8, original)).Rewrite(text);
        return Holds(bytes, text) ? bytes : Encoding.UTF8.GetBytes(text);
    }

    private static bool Holds(byte[] bytes, string text) =>
        TextFile.Clean(TextFile.EncodingOf(bytes).GetString(bytes)) == TextFile.Clean(text);

    private void Split(ReadOnlyMemory<byte> bytes)
    {
        byte[][] ends = [.. LineEnds.Select(encoding.GetBytes)];
        var (start, unit) = (0, ends[^1].Length);
        for (var at = 0; at < bytes.Length;)
        {
            var end = EndAt(bytes.Span[at..], ends);
            if (end is not null)
            {
                Add(bytes[start..at], end);
                start = at + end.Length;
            }

            at += end?.Length ?? unit;
        }

        Add(bytes[start..], end: null);

        void Add(ReadOnlyMemory<byte> content, byte[]? end) =>
            lines.Add(new Line(TextFile.Clean(encoding.GetString(content.Span)), content, end));
    }

    private static byte[]? EndAt(ReadOnlySpan<byte> rest, byte[][] ends)
    {
        foreach (var end in ends)
        {
            if (rest.StartsWith(end))
            {
                return end;
            }
        }

        return null;
    }

    private byte[] Rewrite(string text)
    {
        var texts = text.Split('\n');
        var usualEnd = lines.Select(line => line.End).OfType<byte[]>().CountBy(end => end)
            .OrderByDescending(count => count.Value).Select(count => count.Key).FirstOrDefault(encoding.GetBytes("\n"));
        using var bytes = new MemoryStream();
        bytes.Write(opening.Span);
        foreach (var (index, old) in Match(texts).Index())
        {
            bytes.Write(old?.Text == texts[index] ? old.Content.Span : encoding.GetBytes(texts[index]));
            bytes.Write(index == texts.Length - 1 ? ending.Span : old?.End ?? usualEnd);
        }

        return bytes.ToArray();
    }

    /// <summary>For each new line, the old one that it is or that it takes the place of, if any.</summary>
    private Line?[] Match(string[] texts)
    {
        var matched = new Line?[texts.Length];
        var (first, last, oldLast) = (0, texts.Length - 1, lines.Count - 1);
        for (; first <= Math.Min(last, oldLast) && texts[first] == lines[first].Text; first++)
        {
            matched[first] = lines[first];
        }

        for (; first <= Math.Min(last, oldLast) && texts[last] == lines[oldLast].Text; last--, oldLast--)
        {
            matched[last] = lines[oldLast];
        }

        // Between the first edit and the last, a line is in its place if no lines came or went, or else is looked for.
        var byText = lines[first..(oldLast + 1)].GroupBy(line => line.Text)
            .ToDictionary(alike => alike.Key, alike => new Queue<Line>(alike));
        for (var index = first; index <= last; index++)
        {
            var inPlace = last == oldLast ? lines[index] : null;
            var alike = byText.GetValueOrDefault(texts[index]);
            matched[index] = inPlace?.Text != texts[index] && alike is { Count: > 0 }
                ? alike.Dequeue()
                : inPlace;
        }

        return matched;
    }

    /// <param name="Text">As <see cref="TextFile.Decode"/> gives it.</param>
    /// <param name="Content">Its bytes.</param>
    /// <param name="End">Null for what follows the last line end.</param>
    private sealed record Line(string Text, ReadOnlyMemory<byte> Content, byte[]? End);
}
