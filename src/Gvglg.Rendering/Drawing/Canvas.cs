using System.Numerics;
using System.Runtime.InteropServices;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;

namespace Gvglg.Rendering.Drawing;

/// <summary>Pixels to draw on, anti-aliased. The origin is the top-left corner, and what falls outside is clipped.</summary>
public sealed class Canvas
{
    private readonly Colour[] pixels;

    /// <summary>A canvas of one colour, transparent unless given.</summary>
    public Canvas(int width, int height, Colour background = default)
    {
        (Width, Height) = (width, height);
        pixels = new Colour[checked(width * height)];
        Array.Fill(pixels, background);
    }

    public int Width { get; }

    public int Height { get; }

    public Span<Colour> Pixels => pixels;

    public ref Colour this[int x, int y] => ref pixels[(y * Width) + x];

    public static Canvas From(Image<Rgba32> image)
    {
        var canvas = new Canvas(image.Width, image.Height);
        image.CopyPixelDataTo(MemoryMarshal.AsBytes(canvas.Pixels));
        return canvas;
    }

    internal void Fill(Shape shape, Colour colour)
    {
        int left = Clip(shape.Min.X - 1, Width), right = Clip(shape.Max.X + 2, Width);
        int top = Clip(shape.Min.Y - 1, Height), bottom = Clip(shape.Max.Y + 2, Height);
        for (var y = top; y < bottom; y++)
        {
            for (var x = left; x < right;)
            {
                // No edge is nearer than the distance, so the pixels up to there are all alike.
                var distance = shape.Distance(new(x + 0.5f, y + 0.5f));
                var end = x + Math.Max(1, Clip(Math.Abs(distance), right - x));
                for (var next = x; distance < 0.5f && next < end; next++)
                {
                    this[next, y] = colour.Over(this[next, y], Math.Min(1, 0.5f - distance));
                }

                x = end;
            }
        }
    }

    public void FillRectangle(double x, double y, double width, double height, Colour colour, double cornerRadius = 0) =>
        Fill(Shape.Rectangle((float)x, (float)y, (float)width, (float)height, (float)cornerRadius), colour);

    public void DrawRectangle(double x, double y, double width, double height, Colour colour, double thickness = 1, double cornerRadius = 0) =>
        Fill(Shape.Rectangle((float)x, (float)y, (float)width, (float)height, (float)cornerRadius).Edge((float)thickness), colour);

    public void FillCircle(double x, double y, double radius, Colour colour) => Fill(Shape.Circle(Point((x, y)), (float)radius), colour);

    public void FillPolygon(IEnumerable<(double X, double Y)> corners, Colour colour) => Fill(Shape.Polygon([.. corners.Select(Point)]), colour);

    public void DrawLine(double fromX, double fromY, double toX, double toY, Colour colour, double thickness = 1) =>
        DrawLine([(fromX, fromY), (toX, toY)], colour, thickness);

    public void DrawLine(IEnumerable<(double X, double Y)> points, Colour colour, double thickness = 1) =>
        Fill(Shape.Line([.. points.Select(Point)], (float)thickness), colour);

    /// <summary>Writes one line whose middle is at <paramref name="y"/>. The size is in pixels, as in CSS. Upward text reads from bottom to top.</summary>
    internal void DrawText(string text, double x, double y, double size, Colour colour,
        TextAnchor anchor = TextAnchor.Start, bool upward = false)
    {
        var placement = Matrix3x2.CreateTranslation((float)(-Font.Measure(text, size) * (int)anchor / 2), 0)
            * Matrix3x2.CreateRotation(upward ? -MathF.PI / 2 : 0)
            * Matrix3x2.CreateTranslation(Point((x, y)));
        foreach (var glyph in Font.Lay(text, size))
        {
            Fill(glyph.Transform(placement), colour);
        }
    }

    public void DrawImage(Canvas image, int x, int y)
    {
        int left = Math.Max(0, x), right = Math.Min(Width, x + image.Width);
        for (var row = Math.Max(0, y); row < Math.Min(Height, y + image.Height); row++)
        {
            for (var column = left; column < right; column++)
            {
                this[column, row] = image[column - x, row - y].Over(this[column, row]);
            }
        }
    }

    /// <summary>The picture at another size; this very canvas if the size is its own.</summary>
    public Canvas Resized(int width, int height)
    {
        if ((width, height) == (Width, Height))
        {
            return this;
        }

        using var image = ToImage();
        image.Mutate(context => context.Resize(width, height, KnownResamplers.Box));
        return From(image);
    }

    public Image<Rgba32> ToImage() => Image.LoadPixelData<Rgba32>(MemoryMarshal.AsBytes(Pixels), Width, Height);

    /// <summary>The PNG as a <c>data:</c> address, for a page that needs no other file.</summary>
    public string ToDataAddress() => "data:image/png;base64," + Convert.ToBase64String(ToPng());

    public byte[] ToPng()
    {
        using var image = ToImage();
        using var bytes = new MemoryStream();

        // Flat colours and repeated tiles compress best unfiltered.
        image.SaveAsPng(bytes, new PngEncoder { FilterMethod = PngFilterMethod.None });
        return bytes.ToArray();
    }

    private static Vector2 Point((double X, double Y) point) => new((float)point.X, (float)point.Y);

    private static int Clip(float position, int limit) => (int)Math.Clamp(position, 0, limit);
}

/// <summary>Which part of a line of text stands at the given position.</summary>
internal enum TextAnchor
{
    Start,
    Middle,
    End,
}
