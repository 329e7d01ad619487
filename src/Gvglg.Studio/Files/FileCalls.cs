using Gvglg.Vgdl;

namespace Gvglg.Studio.Files;

/// <summary>The calls of Assets/studio/files.js.</summary>
internal sealed class FileCalls(StudioFolder folder)
{
    public void Map(StudioApi api)
    {
        api.Quick<Place>(
            "files/list", (place, cancellation) => folder.List(FileKind.Named(place.Kind), place.Path, cancellation));
        api.Quick<Place>("files/open", (place, _) => folder.Open(FileKind.Named(place.Kind), place.Path));
        api.Quick<Saving>("files/save", Save);
        api.Quick<Upload>("files/decode", (file, _) => OpenedFile.Of(file.Bytes, file.Name) with { Version = null });
        api.Quick<Download>("files/encode", (file, _) => new
        {
            Bytes = TextRewriter.Encode(file.Text, file.Original, out var isRecoded),
            IsRecoded = isRecoded,
        });
    }

    private SaveOutcome Save(Saving file, CancellationToken cancellation) =>
        folder.Save(FileKind.Named(file.Kind), file.Path, file.Text, file.Replaces, file.Original);

    private sealed record Place(string Kind, string Path);

    private sealed record Saving(
        string Kind, string Path, string Text, string? Replaces = null, byte[]? Original = null);

    private sealed record Download(string Text, byte[] Original);

    /// <summary>A file from the browser's own disk.</summary>
    private sealed record Upload(string Name, byte[] Bytes);
}
