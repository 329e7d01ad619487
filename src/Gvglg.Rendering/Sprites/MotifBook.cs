using System.Globalization;
using System.Numerics;
using Gvglg.Rendering.Drawing;

namespace Gvglg.Rendering.Sprites;

/// <summary>Every drawing in <c>Art/</c>. docs/pictures.md describes the files.</summary>
internal static class MotifBook
{
    private static readonly string[] Files = ["People.txt", "Creatures.txt", "Things.txt", "Terrain.txt"];

    private static readonly Matrix3x2 Mirror = Matrix3x2.CreateScale(-1, 1, new Vector2(Motif.Side / 2));

    public static IReadOnlyList<Motif> All { get; } = Read();

    public static Motif Named(string name) => All.First(motif => motif.Name == name);

    /// <summary>The drawing with the longest keyword in a picture's name. A short keyword must be a whole word: there is no rat in a pirate.</summary>
    public static Motif? Find(ImageName image) =>
        All.SelectMany(motif => motif.Keywords, (motif, keyword) => (motif, keyword))
            .Where(entry => entry.keyword.Length > 3 ? image.Letters.Contains(entry.keyword, StringComparison.Ordinal) : image.Words.Contains(entry.keyword))
            .OrderByDescending(entry => entry.keyword.Length)
            .Select(entry => entry.motif)
            .FirstOrDefault();

    private static List<Motif> Read()
    {
        var motifs = new List<Motif>();
        var strokesByName = new Dictionary<string, List<Stroke>>();
        List<Stroke> strokes = [];
        foreach (var line in Files.SelectMany(EmbeddedText.Lines).Where(line => line[0] != '#'))
        {
            if (line[0] != '=')
            {
                strokes.AddRange(line.Split("; ").SelectMany(text => text.Split(' ') is ["use", var name] ? strokesByName[name] : [ReadStroke(text)]));
                continue;
            }

            var halves = line[2..].Split(" : ");
            var words = halves[0].Split(' ');
            strokesByName.Add(words[0], strokes = []);
            if (words[1] != "part")
            {
                string[] keywords = [words[0], .. halves.Skip(1).SelectMany(half => half.Split(' '))];
                var turning = words.Length > 3 ? Enum.Parse<Turning>(words[3], ignoreCase: true) : Turning.None;
                var kind = Enum.Parse<MotifKind>(words[1], ignoreCase: true);
                motifs.Add(new(words[0], keywords, kind, ArtColours.Get(words[2]), turning, strokes));
            }
        }

        return motifs;
    }

    private static Stroke ReadStroke(string text)
    {
        var words = text.Split(' ');
        var marks = string.Concat(words[0].TakeWhile(character => !char.IsLetter(character)));
        var shape = words[1] switch
        {
            "circle" => Shape.Circle(new(Number(2), Number(3)), Number(4)),
            "rect" => Shape.Rectangle(Number(2), Number(3), Number(4), Number(5), words.Length > 6 ? Number(6) : 0),
            "fill" => Shape.Union(Path(2).Select(Shape.Polygon)),
            "line" => Shape.Union(Path(3).Select(points => Shape.Line(points, Number(2)))),
            _ => throw new FormatException($"Unknown shape in '{text}'."),
        };
        return new(marks, words[0][marks.Length..], marks.Contains(Stroke.Mirrored, StringComparison.Ordinal) ? shape.With(shape.Transform(Mirror)) : shape);

        float Number(int word) => float.Parse(words[word], CultureInfo.InvariantCulture);

        List<List<Vector2>> Path(int firstWord) => Curves.Parse(string.Join(' ', words[firstWord..]));
    }
}
