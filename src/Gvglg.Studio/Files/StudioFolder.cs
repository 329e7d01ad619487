using System.Text;
using Gvglg.Hosting;
using Gvglg.Vgdl;

namespace Gvglg.Studio.Files;

/// <param name="IsCut">The folder has more entries than are looked at.</param>
internal sealed record Listing(string Root, List<string> Folders, List<string> Files, bool IsCut);

/// <param name="Version">Changes when the text does. Only a file of the folder has one.</param>
/// <param name="Bytes">Null if they are just the text in UTF-8.</param>
internal sealed record OpenedFile(string Text, string? Version, byte[]? Bytes = null)
{
    /// <exception cref="InputException">The bytes are not text.</exception>
    public static OpenedFile Of(byte[] bytes, string name)
    {
        var text = TextFile.Decode(bytes, name);
        var isPlain = bytes.SequenceEqual(Encoding.UTF8.GetBytes(text));
        return new OpenedFile(text, Hashes.OfValues(text), isPlain ? null : bytes);
    }
}

/// <param name="Version">That of the file as it now is; null if there is none.</param>
/// <param name="IsRecoded">It became UTF-8, since its encoding could not hold the text.</param>
internal sealed record SaveOutcome(bool IsSaved, string? Version, bool IsRecoded = false);

/// <summary>The one place where the studio touches the disk. Paths run from its root, with '/' between names.</summary>
internal sealed class StudioFolder
{
    private readonly Lock saving = new();

    /// <exception cref="InputException">There is no such folder.</exception>
    public StudioFolder(string root) =>
        Root = Directory.Exists(root) ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(root)) : throw new InputException($"{root} is not a folder.");

    public string Root { get; }

    public Listing List(FileKind kind, string folder, CancellationToken cancellation) => Guard(folder, () =>
    {
        var found = new DirectoryInfo(StudioPath.Resolve(Root, folder)).EnumerateFileSystemInfos()
            .Where(item => (item is DirectoryInfo || kind.FitsName(item.Name)) && StudioPath.Allows(item)).Take(StudioLimits.FolderEntries + 1).ToList();
        var items = found.Take(StudioLimits.FolderEntries).OrderBy(item => item.Name, StringComparer.OrdinalIgnoreCase).ToList();
        List<string> files = [.. items.OfType<FileInfo>().TakeWhile(_ => !cancellation.IsCancellationRequested).Where(IsOfKind).Select(file => file.Name)];
        var isCut = found.Count > items.Count || cancellation.IsCancellationRequested;
        return new Listing(Path.GetFileName(Root), [.. items.OfType<DirectoryInfo>().Select(item => item.Name)], files, isCut);

        bool IsOfKind(FileInfo file)
        {
            try
            {
                return kind.Resembles(Read(file).Text);
            }
            catch (InputException)
            {
                return false;
            }
        }
    });

    public OpenedFile Open(FileKind kind, string path) => Guard(path, () =>
    {
        var file = Read(Find(kind, path));
        return kind.Resembles(file.Text) ? file : throw new InputException($"{path} does not look like a {kind.Name}.");
    });

    /// <summary>Writes the file whole or not at all, and only if it is new or still has the version that the user means to replace.</summary>
    /// <param name="original">The bytes that the text is an edit of; by default those that it replaces.</param>
    public SaveOutcome Save(FileKind kind, string path, string text, string? replaces, byte[]? original = null)
    {
        lock (saving)
        {
            return Guard(path, () => Replace(kind, path, text, replaces, original));
        }
    }

    // A pipe has no length, and reading it would wait for ever.
    private static OpenedFile Read(FileInfo file) => OpenedFile.Of(
        file is { Exists: true, Length: 0 } ? [] : TextFile.ReadBytes(file.FullName, StudioLimits.FileBytes),
        file.FullName);

    private static void Write(FileInfo file, byte[] bytes)
    {
        if (file is { Exists: true, IsReadOnly: true })
        {
            throw new UnauthorizedAccessException();
        }

        AtomicFile.Write(file.FullName, bytes, overwrite: file.Exists);
    }

    private SaveOutcome Replace(FileKind kind, string path, string text, string? replaces, byte[]? original)
    {
        var file = Find(kind, path);
        var present = file.Exists ? Read(file) : null;
        var bytes = TextRewriter.Encode(text, original ?? present?.Bytes ?? [], out var isRecoded);
        var saved = bytes.Length <= StudioLimits.FileBytes
            ? OpenedFile.Of(bytes, path)
            : throw new InputException($"The studio saves files of up to {StudioLimits.FileBytes / 1024:N0} KiB.");
        if (!kind.Resembles(saved.Text))
        {
            throw new InputException(
                $"That does not look like a {kind.Name}, so it was not saved. Download keeps any text.");
        }

        if (present?.Text is [_, ..] && !kind.Resembles(present.Text))
        {
            throw new InputException($"{path} is there already, and is not a {kind.Name}. Choose another name.");
        }

        if (present is not null && present.Version != replaces)
        {
            return new SaveOutcome(IsSaved: false, present.Version);
        }

        Write(file, bytes);
        return new SaveOutcome(IsSaved: true, saved.Version, isRecoded);
    }

    private FileInfo Find(FileKind kind, string path)
    {
        var full = StudioPath.Resolve(Root, path);
        return !kind.FitsName(path) ? throw new InputException($"The name of a {kind.Name} must end in {string.Join(" or ", kind.Extensions)}.")
            : Directory.Exists(full) ? throw new InputException($"{path} is a folder.")
            : new FileInfo(full);
    }

    /// <summary>Words a failure of the disk, without saying where the folder is.</summary>
    private T Guard<T>(string path, Func<T> act)
    {
        try
        {
            return act();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or InputException)
        {
            var reason = fault.Message.Replace(Root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);
            throw new InputException(fault switch
            {
                InputException => reason,
                UnauthorizedAccessException => $"{path}: permission denied.",
                DirectoryNotFoundException => $"{path}: there is no such folder.",

                // The system's message ends in the path of the hidden file that was being written.
                _ => $"{path}: {reason.Split(" : '")[0].TrimEnd('.')}.",
            }, fault);
        }
    }
}
