using System.Text.RegularExpressions;
using Gvglg.Rendering.Drawing;
using Gvglg.Sdk;

namespace Gvglg.Rendering.Sprites;

/// <summary>A sprite's <c>img</c>, such as <c>set/floorTileGreen2.png</c>, read for hints of what it shows.</summary>
internal sealed partial class ImageName
{
    public ImageName(SpriteData sprite)
    {
        var oriented = sprite.Parameters.GetText("orientedImg");
        var text = oriented ?? sprite.Parameters.GetText("img") ?? "";
        Path = text.EndsWith(".png", StringComparison.OrdinalIgnoreCase) ? text[..^4] : text;
        HasDirections = oriented is not null;
        Words = [.. Word().Matches(Path[(Path.LastIndexOf('/') + 1)..]).Select(word => word.Value.ToLowerInvariant())];
        Letters = string.Concat(Words);
    }

    /// <summary>As written, without its extension; empty if the sprite has no picture.</summary>
    public string Path { get; }

    /// <summary>Whether there is a file for each direction.</summary>
    public bool HasDirections { get; }

    /// <summary>The words of the file's name, in lower case.</summary>
    public IReadOnlyList<string> Words { get; }

    public string Letters { get; }

    /// <summary>The colour that the name gives in full or, on a drawing that has no left and right, by its initial.</summary>
    public Colour? ColourOn(Motif motif) =>
        Words.Where(word => !motif.Keywords.Contains(word))
            .Select(
                word => ArtColours.Find(motif.Turning == Turning.None ? Spelt(word) : word) ?? ArtColours.Within(word))
            .FirstOrDefault(colour => colour is not null);

    private static string Spelt(string word) => word switch { "r" => "red", "g" => "green", "b" => "blue", "y" => "yellow", _ => word };

    [GeneratedRegex("[A-Z]?[a-z]+|[A-Z]")]
    private static partial Regex Word();
}
