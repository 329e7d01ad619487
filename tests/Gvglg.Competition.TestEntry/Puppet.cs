using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gvglg.Sdk;

namespace Gvglg.Competition.TestEntry;

/// <summary>A .NET entry that behaves as the lines of <c>act.txt</c> in its folder say, and well without one.</summary>
public sealed class Puppet : AbstractLevelGenerator
{
    private const string Level = "wwwww\nwA.gw\nwwwww\n";
    private const int Chunk = 16 << 20;

    private static readonly List<byte[]> Hoard = [];

    public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer)
    {
        switch (File.Exists("act.txt") ? File.ReadAllLines("act.txt") : [])
        {
            case ["show-timer"]:
                Console.Write(timer.MaxTime);
                break;
            case ["culture"]:
                var culture = new CultureInfo("en-US");
                Console.WriteLine($"{culture.Name} {1.5.ToString(culture)}");
                break;
            case ["heap"]:
                Repeat(() => Hoard.Add([.. Enumerable.Repeat((byte)1, Chunk)]));
                break;
            case ["native-memory"]:
                Repeat(() => Marshal.Copy(new byte[Chunk], 0, Marshal.AllocHGlobal(Chunk), Chunk));
                break;
            case ["threads"]:
                Repeat(() => new Thread(() => Thread.Sleep(Timeout.Infinite)).Start());
                break;
            case ["leave-thread"]:
                new Thread(() => Thread.Sleep(Timeout.Infinite)).Start();
                Console.WriteLine("chatter");
                break;
            case ["flood"]:
                Repeat(() => Console.WriteLine(new string('x', 4000)));
                break;
            case ["exit"]:
                Environment.Exit(0);
                break;
            case ["throw"]:
                throw new InvalidOperationException("no ideas left");
            case ["overflow"]:
                return Descend(0).ToString(CultureInfo.InvariantCulture);
            case ["rubbish"]:
                return Level.Replace('.', '?');
            case ["false-win"]:
                Context.SubmitWin(new ActionLog(1, [new Move(GameAction.Right), new Move(GameAction.Right)], [true], [1]));
                return Level.Replace('.', 'w');
            case ["reach", var file, var port]:
                Attempt("file", () => File.ReadAllText(file));
                Attempt("listener", () => Connect(int.Parse(port, CultureInfo.InvariantCulture)));
                break;
        }

        return Level;
    }

    private static void Repeat(Action act)
    {
        while (true)
        {
            act();
        }
    }

    [MethodImpl(MethodImplOptions.NoOptimization)]
    private static int Descend(int depth) => 1 + Descend(depth + 1);

    private static void Connect(int port)
    {
        using var client = new TcpClient();
        client.Connect(IPAddress.Loopback, port);
    }

    private static void Attempt(string what, Action act)
    {
        try
        {
            act();
            Console.WriteLine($"{what} reached");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or SocketException)
        {
            Console.WriteLine($"{what} refused");
        }
    }
}
