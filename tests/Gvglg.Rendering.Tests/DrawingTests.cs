using Gvglg.Rendering.Drawing;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Gvglg.Rendering.Tests;

public class DrawingTests
{
    private static readonly Colour Red = Colour.Hex(0xFF0000);

    [Test]
    public void ShapesCoverTheirTrueArea()
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Area(canvas => canvas.FillCircle(50.3, 49.6, 30, Red)), Is.EqualTo(Math.PI * 900).Within(0.2).Percent);
            Assert.That(Area(canvas => canvas.FillRectangle(10, 20, 30, 40, Red)), Is.EqualTo(1200));
            Assert.That(Area(canvas => canvas.FillPolygon([(10, 10), (90, 10), (50, 40), (90, 90), (10, 90)], Red)), Is.EqualTo(4800).Within(0.2).Percent);
            Assert.That(Area(canvas => canvas.DrawLine(10, 10, 70, 90, Red, 4)), Is.EqualTo(400 + (Math.PI * 4)).Within(1).Percent);
        }
    }

    [Test]
    public void WhatFallsOutsideIsClipped()
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Area(canvas => canvas.FillRectangle(-500, 90, 1000, 500, Red)), Is.EqualTo(1000));
            Assert.That(Area(canvas => canvas.DrawImage(new Canvas(20, 20, Red), -15, 95)), Is.EqualTo(25));
        }
    }

    [Test]
    public void EveryPrintableCharacterHasAGlyphOfItsOwn()
    {
        var pictures = Enumerable.Range(' ', 95).Append('□').Select(code =>
        {
            var canvas = new Canvas(24, 24);
            canvas.DrawText($"{(char)code}", 2, 12, 16, Colour.Ink);
            return Convert.ToBase64String(canvas.ToPng());
        });

        Assert.That(pictures, Is.Unique);
    }

    [Test]
    public void LongTextIsCutToItsRoom()
    {
        var fitted = Font.Fit("a caption that is far too long", 14, 80);

        Assert.That(fitted, Does.StartWith("a capt").And.EndWith("…"));
        Assert.That(Font.Measure(fitted, 14), Is.LessThanOrEqualTo(80));
    }

    [Test]
    public void ARampHoldsItsEndsBeyondItsRange()
    {
        var ramp = new ColourRamp(Colour.Black, Colour.White);

        Assert.That((ramp.At(-1), ramp.At(0.5), ramp.At(7)), Is.EqualTo((Colour.Black, Colour.Hex(0x808080), Colour.White)));
    }

    [Test]
    public void AGifPlaysBackItsFramesAndMergesThoseThatRepeat()
    {
        using var animation = new Animation(40, 20);
        foreach (var x in new[] { 0, 20, 20 })
        {
            var frame = new Canvas(40, 20, Colour.Black);
            frame.FillRectangle(x, 0, 10, 10, Red);
            animation.Add(frame, TimeSpan.FromSeconds(0.1));
        }

        using var gif = Image.Load<Rgba32>(animation.ToGif());

        Assert.That(gif.Frames.Cast<ImageFrame>().Select(frame => frame.Metadata.GetGifMetadata().FrameDelay), Is.EqualTo([10, 20]));
        var last = Canvas.From(gif.Frames.CloneFrame(1));
        Assert.That((last[5, 5], last[25, 5], last[35, 15]), Is.EqualTo((Colour.Black, Red, Colour.Black)));
    }

    private static double Area(Action<Canvas> draw)
    {
        var canvas = new Canvas(100, 100);
        draw(canvas);
        return canvas.Pixels.ToArray().Sum(pixel => pixel.A) / 255.0;
    }
}
