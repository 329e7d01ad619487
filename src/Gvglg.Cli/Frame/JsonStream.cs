using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Gvglg.Cli;

/// <summary>
/// A JSON object that is printed as its parts are finished. Once a part is out, disposing closes the object, so that
/// a failure leaves valid JSON of what came before it.
/// </summary>
internal sealed class JsonStream : IDisposable
{
    private readonly ArrayBufferWriter<byte> buffer = new();
    private readonly Stack<Action> closers = new();
    private readonly TextWriter output;
    private bool hasPrinted;

    public JsonStream(Call call)
    {
        output = call.Out;
        var encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        Writer = new Utf8JsonWriter(buffer, new() { Indented = true, NewLine = "\n", Encoder = encoder });
        OpenObject();
    }

    /// <summary>For whole values. Whatever stays open over a <see cref="Print"/> is opened by this class.</summary>
    public Utf8JsonWriter Writer { get; }

    public void OpenObject()
    {
        Writer.WriteStartObject();
        closers.Push(Writer.WriteEndObject);
    }

    public void OpenArray(string name)
    {
        Writer.WriteStartArray(name);
        closers.Push(Writer.WriteEndArray);
    }

    /// <summary>Closes what was opened last.</summary>
    public void Close() => closers.Pop()();

    /// <summary>Prints what has been written so far.</summary>
    public void Print()
    {
        Writer.Flush();
        output.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
        buffer.ResetWrittenCount();
        hasPrinted = true;
    }

    public void Dispose()
    {
        if (hasPrinted)
        {
            while (closers.Count > 0)
            {
                Close();
            }

            Print();
            output.WriteLine();
        }

        Writer.Dispose();
    }
}
