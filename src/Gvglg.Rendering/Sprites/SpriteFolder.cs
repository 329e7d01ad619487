using Gvglg.Rendering.Drawing;
using Gvglg.Vgdl;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Gvglg.Rendering.Sprites;

/// <summary>A user's folder of pictures, named as Java GVGAI names them.</summary>
public sealed class SpriteFolder
{
    private const int MaxSide = 2048;

    private static readonly string[] Directions = ["_RIGHT", "_DOWN", "_LEFT", "_UP"];

    private readonly string root;
    private readonly SortedSet<string> missing = new(StringComparer.Ordinal);

    public SpriteFolder(string path)
    {
        if (!Directory.Exists(path))
        {
            throw new InputException($"There is no folder '{path}' to take sprites from.");
        }

        root = Path.GetFullPath(path + Path.DirectorySeparatorChar);
    }

    /// <summary>The pictures that were asked for and are not there.</summary>
    public IReadOnlyCollection<string> Missing => missing;

    internal Canvas? Find(ImageName image, Pose pose, bool autotiles)
    {
        if (image.Path.Length == 0)
        {
            return null;
        }

        var stem = image.Path + (image.HasDirections ? Directions[((pose.Heading ?? 0) + 2) / 4 % 4] : "");
        string[] names = [.. autotiles ? [$"{stem}_{(int)pose.Joins}"] : Array.Empty<string>(), stem, stem + "_0"];

        // A game may be a stranger's, so its names reach nothing outside the folder.
        var file = names.Where(name => !name.Contains('\0', StringComparison.Ordinal))
            .Select(name => Path.GetFullPath(name + ".png", root))
            .FirstOrDefault(path => path.StartsWith(root, StringComparison.Ordinal) && File.Exists(path));
        if (file is null)
        {
            missing.Add(stem + ".png");
            return null;
        }

        return Load(file);
    }

    private static Canvas Load(string file)
    {
        try
        {
            if (Image.Identify(file) is { Width: > MaxSide } or { Height: > MaxSide })
            {
                throw new InputException($"The sprite '{file}' is more than {MaxSide} pixels across.");
            }

            using var image = Image.Load<Rgba32>(file);
            return Canvas.From(image);
        }
        catch (Exception fault) when (fault is ImageFormatException or IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new InputException($"The sprite '{file}' cannot be read as a picture.", fault);
        }
    }
}
