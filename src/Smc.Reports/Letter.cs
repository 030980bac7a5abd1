using System.Net.Mime;

namespace Smc.Reports;

/// <summary>
/// An HTML page for one agent: its place or rota, and why it does not have each partner that it preferred. It names nobody else
/// on the addressee's own side, and holds no valuation but the addressee's.
/// </summary>
/// <remarks>
/// The <see cref="ReportFile.FileName"/> is made from the addressee's name, and no other letter of the same side has it, even
/// where case is ignored. To keep the letters of both sides together, use <see cref="RelativePath"/>.
/// </remarks>
/// <typeparam name="TAgent">The agents of the addressee's side.</typeparam>
public sealed class Letter<TAgent> : TextReportFile
    where TAgent : notnull
{
    internal Letter(TAgent addressee, string? folder, string fileName, Action<TextWriter> write)
        : base(fileName, MediaTypeNames.Text.Html, write)
    {
        Addressee = addressee;
        RelativePath = folder is null ? fileName : $"{folder}/{fileName}";
    }

    /// <summary>The agent whom the letter is for, as the instance has it. Nobody else should read the letter.</summary>
    public TAgent Addressee { get; }

    /// <summary>
    /// A path, with a forward slash, that no other letter of either side has. It is the file's name for the side whose agents are
    /// placed, such as <c>Ada.html</c>. For the other side it starts with a folder, such as <c>projects/Owls.html</c>.
    /// </summary>
    public string RelativePath { get; }
}
