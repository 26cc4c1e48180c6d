using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Seismic.Tests.Architecture;

/// <summary>
/// One place where the source gives a message its key: `Words.Of(key, english)` or `language.Say(key, english)`.
/// </summary>
/// <param name="Key">Null unless it is a literal.</param>
/// <param name="English">With a mark for each hole. Null unless it is a literal.</param>
internal sealed record KeyedMessage(string Place, string Key, string English)
{
    private const char Hole = '\uFFFC';

    public int Holes => English.Count(letter => letter == Hole);

    public static IEnumerable<KeyedMessage> In(string path, string source) =>
        CSharpSyntaxTree
            .ParseText(source, new CSharpParseOptions(LanguageVersion.Preview))
            .GetRoot()
            .DescendantNodes()
            .OfType<InvocationExpressionSyntax>()
            .Where(GivesKey)
            .Select(call => new KeyedMessage(
                $"{path}:{call.GetLocation().GetLineSpan().StartLinePosition.Line + 1}",
                TextOf(call.ArgumentList.Arguments[0].Expression),
                TextOf(call.ArgumentList.Arguments[1].Expression)
            ));

    private static bool GivesKey(InvocationExpressionSyntax call) =>
        call is { ArgumentList.Arguments.Count: 2, Expression: MemberAccessExpressionSyntax method }
        && (method.Expression.ToString(), method.Name.ToString()) is ("Words", "Of") or (_, "Say");

    private static string TextOf(ExpressionSyntax expression) =>
        expression switch
        {
            LiteralExpressionSyntax literal => literal.Token.ValueText,
            InterpolatedStringExpressionSyntax text => string.Concat(text.Contents.Select(TextOf)),
            BinaryExpressionSyntax sum => TextOfSum(sum),
            _ => null,
        };

    // An interpolated string added to a plain one is a finished string, which has lost its arguments.
    private static string TextOfSum(BinaryExpressionSyntax sum)
    {
        ExpressionSyntax before = sum.Left is BinaryExpressionSyntax earlier ? earlier.Right : sum.Left;
        return before.Kind() == sum.Right.Kind() && TextOf(sum.Left) is { } left ? left + TextOf(sum.Right) : null;
    }

    private static string TextOf(InterpolatedStringContentSyntax part) =>
        part is InterpolatedStringTextSyntax text ? text.TextToken.ValueText : Hole.ToString();
}
