using System.Globalization;
using System.Numerics;

namespace Gvglg.Rendering.Drawing;

/// <summary>
/// Reads the outlines of glyphs and sprites. Commands and numbers are separated by spaces. <c>M</c>, <c>L</c>, <c>Q</c>, <c>C</c> and <c>Z</c>
/// are SVG's; <c>O x y rx ry</c> is an ellipse. A path may begin without its <c>M</c>.
/// </summary>
internal static class Curves
{
    private const int StepsPerCurve = 8;
    private const int StepsPerEllipse = 28;

    /// <summary>The points of each stroke of the path.</summary>
    public static List<List<Vector2>> Parse(string path)
    {
        var words = new Queue<string>(path.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        var strokes = new List<List<Vector2>>();
        var command = 'M';
        while (words.Count > 0)
        {
            command = char.IsLetter(words.Peek()[0]) ? words.Dequeue()[0] : command;
            switch (command)
            {
                case 'M':
                    strokes.Add([Next()]);
                    command = 'L';
                    break;
                case 'L':
                    strokes[^1].Add(Next());
                    break;
                case 'Q':
                    strokes[^1].AddRange(Bezier(strokes[^1][^1], Next(), Next()));
                    break;
                case 'C':
                    strokes[^1].AddRange(Bezier(strokes[^1][^1], Next(), Next(), Next()));
                    break;
                case 'O':
                    strokes.Add(Ellipse(Next(), Next()));
                    break;
                case 'Z':
                    strokes[^1].Add(strokes[^1][0]);
                    command = 'M';
                    break;
                default:
                    throw new FormatException($"Unknown command '{command}' in the path '{path}'.");
            }
        }

        return strokes;

        Vector2 Next() => new(float.Parse(words.Dequeue(), CultureInfo.InvariantCulture), float.Parse(words.Dequeue(), CultureInfo.InvariantCulture));
    }

    private static List<Vector2> Ellipse(Vector2 centre, Vector2 radii) =>
        [.. Enumerable.Range(0, StepsPerEllipse + 1)
            .Select(step => MathF.SinCos(MathF.Tau * step / StepsPerEllipse))
            .Select(angle => centre + (radii * new Vector2(angle.Cos, angle.Sin)))];

    private static IEnumerable<Vector2> Bezier(params Vector2[] controls) =>
        Enumerable.Range(1, StepsPerCurve).Select(step => PointAt(controls, (float)step / StepsPerCurve));

    private static Vector2 PointAt(Vector2[] controls, float share) =>
        controls.Length == 1 ? controls[0] : PointAt([.. controls.Zip(controls.Skip(1), (from, to) => Vector2.Lerp(from, to, share))], share);
}
