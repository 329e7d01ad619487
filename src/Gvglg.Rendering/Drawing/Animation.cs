using System.Runtime.InteropServices;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing.Processors.Quantization;

namespace Gvglg.Rendering.Drawing;

/// <summary>Opaque frames of one size that become a looping GIF. A frame keeps only the pixels that changed, which makes the file small.</summary>
internal sealed class Animation(int width, int height) : IDisposable
{
    /// <summary>The encoder needs every frame in memory, at four bytes a pixel.</summary>
    private const int PixelBudget = 64_000_000;

    private readonly Image<Rgba32> frames = new(width, height);
    private readonly Canvas shown = new(width, height);
    private readonly HashSet<Colour> colours = [];
    private bool started;

    /// <summary>How many frames fit in a fair share of memory. Show a longer story with fewer.</summary>
    public int MaxFrames => Math.Max(2, PixelBudget / (width * height));

    /// <summary>Shows a frame for a time, which GIF rounds to hundredths of a second. The canvas may be reused.</summary>
    public void Add(Canvas frame, TimeSpan duration)
    {
        var changes = new Colour[width * height];
        var changed = false;
        Span<Colour> now = frame.Pixels, before = shown.Pixels;
        for (var i = 0; i < changes.Length; i++)
        {
            if (now[i] != before[i])
            {
                colours.Add(changes[i] = before[i] = now[i]);
                changed = true;
            }
        }

        var added = changed ? frames.Frames.AddFrame(MemoryMarshal.Cast<Colour, Rgba32>(changes.AsSpan())) : frames.Frames[^1];
        var timing = added.Metadata.GetGifMetadata();
        timing.FrameDelay = Math.Min(ushort.MaxValue, timing.FrameDelay + (int)Math.Round(duration.TotalSeconds * 100));
        timing.DisposalMethod = GifDisposalMethod.NotDispose;
        if (!started)
        {
            // An image cannot be made without a frame, so a blank one stood in until now.
            frames.Frames.RemoveFrame(0);
            started = true;
        }
    }

    public byte[] ToGif()
    {
        frames.Metadata.GetGifMetadata().RepeatCount = 0;
        var quantizer = new PaletteQuantizer(Palette(), new QuantizerOptions { Dither = null });
        using var bytes = new MemoryStream();
        frames.SaveAsGif(bytes, new GifEncoder { ColorTableMode = GifColorTableMode.Global, Quantizer = quantizer });
        return bytes.ToArray();
    }

    public void Dispose() => frames.Dispose();

    /// <summary>One palette for all frames: the last one counts by area, and every colour ever shown counts once.</summary>
    private Color[] Palette()
    {
        Colour[] sample = [.. shown.Pixels, .. colours];
        using var image = Image.LoadPixelData<Rgba32>(MemoryMarshal.AsBytes(sample.AsSpan()), sample.Length, 1);
        var options = new QuantizerOptions { Dither = null, MaxColors = 255 };
        using var quantizer = new WuQuantizer(options).CreatePixelSpecificQuantizer<Rgba32>(Configuration.Default);
        quantizer.AddPaletteColors(new(image.Frames.RootFrame.PixelBuffer));
        return [new Color(default(Rgba32)), .. quantizer.Palette.ToArray().Select(colour => new Color(colour))];
    }
}
