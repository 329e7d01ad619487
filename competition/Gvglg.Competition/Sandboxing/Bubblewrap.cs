using System.Globalization;

namespace Gvglg.Competition.Sandboxing;

/// <summary>The command lines that put a program into the sandbox.</summary>
/// <param name="tool">A copy that holds nothing private.</param>
/// <param name="privateFolders">Folders to keep from entries even if they lie under <c>/usr</c>.</param>
internal sealed class Bubblewrap(string executable, Installation tool, IReadOnlyList<string> privateFolders)
{
    public const string EntryFolder = "/entry";
    public const string ScratchFolder = "/tmp";
    public const string SearchPath = "/usr/local/bin:/usr/bin:/bin";

    private const string Nobody = "65534";
    private const string FilterDescriptor = "4";
    private const long ThreadStack = 8 * ByteSizes.Megabyte;
    private const long Semaphores = ByteSizes.Megabyte;
    private const int BackstopSeconds = 5;

    private static readonly string[] SystemFolders = ["/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64"];

    // Programs under /usr find their libraries and their own settings through these.
    private static readonly string[] SystemSettings = ["ld.so.cache", "alternatives", "java*"];

    /// <summary>The tool as an entry sees it.</summary>
    public static Installation Inside { get; } = new("/gvglg", "/dotnet");

    /// <summary>Goes before a command. Root is exempt from the limit on processes, even inside a user namespace.</summary>
    public static string[] AsUnprivileged { get; } =
        Workspace.DropsRoot ? [Find("setpriv") ?? "/usr/bin/setpriv", "--reuid", Nobody, "--regid", Nobody, "--clear-groups"] : [];

    public static string? Find(string program) => (Environment.GetEnvironmentVariable("PATH") ?? SearchPath).Split(':')
        .Where(Path.IsPathRooted).Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);

    /// <summary>
    /// The kernel's limits, behind the supervisor's. <c>timeout</c> is the sandbox's first process, so the entry cannot shed the signal that ends
    /// it with us. The cap on data is loose because it counts memory that is reserved and never used, such as stacks.
    /// </summary>
    public static string[] Limited(Launch launch) =>
    [
        "timeout", "--foreground", "--signal=KILL", Text((long)launch.Limits.Time.TotalSeconds + BackstopSeconds),
        "prlimit", $"--cpu={Text((long)launch.Limits.CpuTime(launch.Cores).TotalSeconds + BackstopSeconds)}", $"--nproc={Text(RunLimits.Tasks)}",
        $"--data={Text((2 * launch.Limits.Memory) + (RunLimits.Tasks * ThreadStack))}", $"--nofile={Text(RunLimits.OpenFiles)}", "--core=0", "--",
        .. launch.Command,
    ];

    /// <summary>Runs what follows it, with <paramref name="folder"/> as <see cref="EntryFolder"/>.</summary>
    public string[] Enter(string folder) =>
    [
        .. AsUnprivileged,
        executable, "--unshare-all", "--unshare-user", "--disable-userns", "--die-with-parent", "--new-session", "--as-pid-1",
        "--cap-drop", "ALL", "--hostname", "sandbox", "--seccomp", FilterDescriptor,
        .. SystemFolders.Where(Directory.Exists).SelectMany(Mirror),
        .. SystemSettings.SelectMany(pattern => Directory.GetFileSystemEntries("/etc", pattern)).SelectMany(path => (string[])["--ro-bind-try", path, path]),
        .. privateFolders.Where(IsInView).SelectMany(path => (string[])["--tmpfs", path, "--remount-ro", path]),
        .. ((string[])["dotnet", "host", "shared"])
            .SelectMany(part => (string[])["--ro-bind", Path.Combine(tool.DotnetFolder, part), Path.Combine(Inside.DotnetFolder, part)]),
        "--ro-bind", tool.ToolFolder, Inside.ToolFolder,
        "--ro-bind", folder, EntryFolder, "--chdir", EntryFolder,
        "--proc", "/proc", "--remount-ro", "/proc",
        "--dev", "/dev", "--size", Text(Semaphores), "--tmpfs", "/dev/shm", "--remount-ro", "/dev",
        "--size", Text(RunLimits.Scratch), "--tmpfs", ScratchFolder,
        "--remount-ro", "/", "--",
    ];

    private static string[] Mirror(string folder) =>
        new DirectoryInfo(folder).LinkTarget is { } target ? ["--symlink", target, folder] : ["--ro-bind", folder, folder];

    private static bool IsInView(string path) => SystemFolders.Any(folder => path.StartsWith(folder + '/', StringComparison.Ordinal))
        && (!Workspace.DropsRoot || Workspace.OthersCanEnter(Path.GetDirectoryName(path)!));

    private static string Text(long number) => number.ToString(CultureInfo.InvariantCulture);
}
