using Gvglg.Vgdl;

namespace Gvglg.Studio.Files;

/// <param name="IsCut">The folder has more entries than are looked at.</param>
internal sealed record Listing(string Root, List<string> Folders, List<string> Files, bool IsCut);

/// <param name="Version">Changes when the text does.</param>
internal sealed record OpenedFile(string Text, string Version);

/// <param name="Version">That of the file as it now is; null if there is none.</param>
internal sealed record SaveOutcome(bool IsSaved, string? Version);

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
                return kind.Resembles(TextOf(file));
            }
            catch (InputException)
            {
                return false;
            }
        }
    });

    public OpenedFile Open(FileKind kind, string path) => Guard(path, () =>
    {
        var text = TextOf(Find(kind, path));
        return kind.Resembles(text) ? new OpenedFile(text, VersionOf(text)) : throw new InputException($"{path} does not look like a {kind.Name}.");
    });

    /// <summary>Writes the file whole or not at all, and only if it is new or still has the version that the user means to replace.</summary>
    public SaveOutcome Save(FileKind kind, string path, string text, string? replaces) => Guard(path, () =>
    {
        var bytes = System.Text.Encoding.UTF8.GetBytes(text);
        var asRead = bytes.Length <= StudioLimits.FileBytes
            ? TextFile.Decode(bytes, path)
            : throw new InputException($"The studio saves files of up to {StudioLimits.FileBytes / 1024:N0} KiB.");
        if (!kind.Resembles(asRead))
        {
            throw new InputException($"That does not look like a {kind.Name}, so it was not saved. Download keeps any text.");
        }

        lock (saving)
        {
            var file = Find(kind, path);
            var present = file.Exists ? TextOf(file) : null;
            if (present is [_, ..] && !kind.Resembles(present))
            {
                throw new InputException($"{path} is there already, and is not a {kind.Name}. Choose another name.");
            }

            if (present is not null && VersionOf(present) != replaces)
            {
                return new SaveOutcome(IsSaved: false, VersionOf(present));
            }

            Write(file, bytes);
            return new SaveOutcome(IsSaved: true, VersionOf(asRead));
        }
    });

    private static string VersionOf(string text) => Hashes.OfValues(text);

    // A pipe has no length, and reading it would wait for ever.
    private static string TextOf(FileInfo file) => file is { Exists: true, Length: 0 } ? "" : TextFile.Read(file.FullName, StudioLimits.FileBytes);

    private static void Write(FileInfo file, byte[] bytes)
    {
        if (file is { Exists: true, IsReadOnly: true })
        {
            throw new UnauthorizedAccessException();
        }

        AtomicFile.Write(file.FullName, bytes, overwrite: file.Exists);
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
                _ => $"{path}: {reason}",
            }, fault);
        }
    }
}
