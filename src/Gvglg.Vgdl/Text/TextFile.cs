using System.Text;
using System.Text.Unicode;

namespace Gvglg.Vgdl;

/// <summary>Reads text as people save it: UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends.</summary>
public static class TextFile
{
    /// <summary>The size beyond which a file is refused unless told otherwise.</summary>
    internal const int DefaultLimit = 4 * 1024 * 1024;

    /// <summary>The text of a file of up to 4 MiB, cleaned as by <see cref="Decode"/>.</summary>
    /// <exception cref="InputException">The file is missing, unreadable, longer or not text.</exception>
    public static string Read(string path) => Read(path, DefaultLimit);

    /// <summary>The file's text, cleaned as by <see cref="Decode"/>.</summary>
    /// <exception cref="InputException">The file is missing, unreadable, longer than <paramref name="maxBytes"/> or not text.</exception>
    public static string Read(string path, int maxBytes) => Decode(ReadBytes(path, maxBytes), path);

    /// <exception cref="InputException">The file is missing, unreadable or too long.</exception>
    internal static byte[] ReadBytes(string path, int maxBytes)
    {
        if (Directory.Exists(path))
        {
            throw new InputException($"{path}: error: this is a folder, not a file");
        }

        try
        {
            // Pipes and devices have no length to ask for, so the limit is applied while reading.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            using var content = new MemoryStream();
            var chunk = new byte[16 * 1024];
            for (int read; (read = file.Read(chunk)) > 0;)
            {
                if (content.Length + read > maxBytes)
                {
                    throw new InputException($"{path}: error: the file is larger than the limit of {maxBytes / 1024:N0} KiB");
                }

                content.Write(chunk, 0, read);
            }

            return content.ToArray();
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException($"{path}: error: no such file", e);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new InputException($"{path}: error: cannot read the file: {e.Message}", e);
        }
    }

    /// <summary>Text without byte-order marks, with <c>\n</c> for every line end and a plain space for every non-breaking one.</summary>
    /// <param name="bytes">The content of a file.</param>
    /// <param name="name">What to call the file in an error.</param>
    /// <exception cref="InputException">The bytes are not text.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes, string name)
    {
        var text = EncodingOf(bytes).GetString(bytes);
        return text.Contains('\0') ? throw new InputException($"{name}: error: this is not a text file") : Clean(text);
    }

    /// <summary>The lines of a text, cleaned as by <see cref="Decode"/>. A last line end starts no new line.</summary>
    public static string[] Lines(string text)
    {
        text = Clean(text);
        return text.Length == 0 ? [] : (text[^1] == '\n' ? text[..^1] : text).Split('\n');
    }

    internal static string Clean(string text)
    {
        var clean = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            switch (text[i])
            {
                case '\r':
                    // CR CR LF is a CRLF file that was converted once more.
                    i += text.AsSpan(i).StartsWith("\r\r\n") ? 2 : text.AsSpan(i).StartsWith("\r\n") ? 1 : 0;
                    clean.Append('\n');
                    break;
                case '\u00A0' or '\u2007' or '\u202F':
                    clean.Append(' ');
                    break;
                case '\uFEFF' or '\u200B':
                case '\u001A' when i == text.Length - 1:
                    break;
                default:
                    clean.Append(text[i]);
                    break;
            }
        }

        return clean.ToString();
    }

    internal static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252(),
    };

    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
}
