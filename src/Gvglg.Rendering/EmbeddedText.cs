namespace Gvglg.Rendering;

/// <summary>The text files that are compiled into this assembly.</summary>
public static class EmbeddedText
{
    public static string Read(string file)
    {
        using var reader = new StreamReader(typeof(EmbeddedText).Assembly.GetManifestResourceStream(file) ?? throw new FileNotFoundException(null, file));
        return reader.ReadToEnd();
    }

    /// <summary>The lines that are not blank.</summary>
    public static string[] Lines(string file) => Read(file).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
