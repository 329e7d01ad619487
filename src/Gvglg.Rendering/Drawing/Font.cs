using System.Numerics;
using System.Text;

namespace Gvglg.Rendering.Drawing;

/// <summary>A sans-serif of round strokes, drawn in <c>Font.txt</c>, so that pictures are alike on every machine. A missing character is a box.</summary>
internal static class Font
{
    // In the file, capitals run from 0 down to 10, small letters from 3, and descenders to 13.
    private const float UnitsPerEm = 15;
    private const float Middle = 5.4f;
    private const float Gap = 2.7f;
    private const float SpaceWidth = 1.6f;
    private const float Thickness = 1.35f;
    private const char Missing = '□';

    private static readonly Dictionary<char, Shape> Glyphs = EmbeddedText.Lines("Font.txt").ToDictionary(
        line => line[0],
        line => Shape.Union(Curves.Parse(line[1..]).Select(stroke => Shape.Line(stroke, 0))));

    /// <summary>The width of a line in pixels.</summary>
    public static double Measure(string text, double size) => Characters(text).Sum(Advance) * size / UnitsPerEm;

    /// <summary>The text, cut short with an ellipsis if it is wider than the room.</summary>
    public static string Fit(string text, double size, double room)
    {
        if (Measure(text, size) <= room)
        {
            return text;
        }

        var used = Measure("…", size);
        return string.Concat(Characters(text).TakeWhile(character => (used += Advance(character) * size / UnitsPerEm) <= room)) + "…";
    }

    /// <summary>The glyphs of a line that starts at the origin and is centred on the x axis.</summary>
    public static IEnumerable<Shape> Lay(string text, double size)
    {
        var scale = (float)size / UnitsPerEm;
        var pen = Gap / 2;
        foreach (var character in Characters(text))
        {
            if (character != ' ')
            {
                yield return Glyphs[character].Grow(Thickness / 2).Transform(Matrix3x2.CreateTranslation(pen, -Middle) * Matrix3x2.CreateScale(scale));
            }

            pen += Advance(character);
        }
    }

    private static IEnumerable<char> Characters(string text) =>
        text.EnumerateRunes().Select(rune => Rune.IsWhiteSpace(rune) ? ' ' : rune.IsBmp && Glyphs.ContainsKey((char)rune.Value) ? (char)rune.Value : Missing);

    private static float Advance(char character) => (character == ' ' ? SpaceWidth : Glyphs[character].Max.X) + Gap;
}
