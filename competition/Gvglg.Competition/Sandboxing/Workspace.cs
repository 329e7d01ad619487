namespace Gvglg.Competition.Sandboxing;

/// <summary>The temporary folder of one harness process: unpacked entries and the copy of the tool that they run in.</summary>
internal sealed class Workspace : IDisposable
{
    private const string Prefix = "gvglg-run-";
    private const string LockName = "in-use";

    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
    private const UnixFileMode Readable = UnixFileMode.OtherRead | UnixFileMode.OtherExecute;

    private readonly FileStream inUse;

    public Workspace()
    {
        var preferred = Path.GetFullPath(Path.GetTempPath());
        var temporary = DropsRoot && !OthersCanEnter(preferred) ? "/tmp" : preferred;
        RemoveAbandoned(temporary);
        Root = Path.Combine(temporary, Prefix + Guid.NewGuid().ToString("N"));
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(Root);
        }
        else
        {
            // The sandbox's user can pass through to a folder whose random name it was given, and list nothing.
            Directory.CreateDirectory(Root, OwnerOnly);
            File.SetUnixFileMode(Root, DropsRoot ? OwnerOnly | UnixFileMode.OtherExecute : OwnerOnly);
        }

        inUse = new FileStream(Path.Combine(Root, LockName), FileMode.CreateNew, FileAccess.Write, FileShare.None);
    }

    /// <summary>Whether entries run as another user than we do.</summary>
    public static bool DropsRoot => OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess;

    public string Root { get; }

    /// <summary>Whether any user could reach what is in this folder.</summary>
    public static bool OthersCanEnter(string folder) => OperatingSystem.IsWindows()
        || (Directory.Exists(folder) && File.GetUnixFileMode(folder).HasFlag(UnixFileMode.OtherExecute)
            && (Path.GetDirectoryName(folder) is not { } parent || OthersCanEnter(parent)));

    /// <summary>Lets the sandbox's user read and run all that is in a folder, whatever the umask or an archive said.</summary>
    public static void Share(string folder)
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        foreach (var path in Directory.EnumerateFileSystemEntries(folder, "*", SearchOption.AllDirectories).Prepend(folder))
        {
            File.SetUnixFileMode(path, OwnerOnly | Readable);
        }
    }

    public static void Remove(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception stuck) when (stuck is IOException or UnauthorizedAccessException)
        {
            // The next workspace clears what is left.
        }
    }

    public string NewFolder() => Directory.CreateDirectory(Path.Combine(Root, Guid.NewGuid().ToString("N"))).FullName;

    public void Dispose()
    {
        inUse.Dispose();
        Remove(Root);
    }

    // A killed process cannot tidy up, but its lock goes with it. The age spares a folder whose lock is about to be taken.
    private static void RemoveAbandoned(string temporary)
    {
        foreach (var folder in new DirectoryInfo(temporary).EnumerateDirectories(Prefix + "*"))
        {
            try
            {
                if (folder.LinkTarget is null && DateTime.UtcNow - folder.LastWriteTimeUtc > TimeSpan.FromMinutes(1))
                {
                    new FileStream(Path.Combine(folder.FullName, LockName), FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
                    Remove(folder.FullName);
                }
            }
            catch (Exception held) when (held is IOException or UnauthorizedAccessException)
            {
                // Still running, or another user's.
            }
        }
    }
}
