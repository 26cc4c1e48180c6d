using System.Globalization;
using System.Text.Json;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Gateway.Api.Json;

/// <summary>Finds the unknown keys, repeated keys and wrong types in a call's query.</summary>
internal static class QueryCheck
{
    public static void Run(HttpRequest request, MessageDescriptor message, bool hasBody, Findings findings)
    {
        List<FieldDescriptor> known = [.. message.Fields.InDeclarationOrder()];
        known.RemoveAll(field => request.RouteValues.ContainsKey(field.Name));
        HashSet<FieldDescriptor> given = [];
        foreach ((string key, StringValues values) in request.Query)
        {
            if (hasBody)
            {
                findings.Problem(
                    Spelling.Shorten(key),
                    Words.Of("job.keys_belong_in_body", "this call takes its keys in the body, not in the query.")
                );
            }
            else if (JsonKeys.Find(message, key) is not { } field || !known.Contains(field))
            {
                findings.Problem(Spelling.Shorten(key), JsonKeys.Unknown(key, known));
            }
            else if (!field.IsRepeated && (values.Count > 1 || !given.Add(field)))
            {
                findings.Problem(field.Name, JsonKeys.GivenTwice);
            }
            else if (values.FirstOrDefault(value => !Fits(field, value ?? "")) is { } wrong)
            {
                findings.Problem(field.Name, JsonKeys.WrongType(field, Words.Name($"'{Spelling.Shorten(wrong)}'")));
            }
        }
    }

    private static bool Fits(FieldDescriptor field, string value) =>
        field.FieldType switch
        {
            FieldType.Bool => bool.TryParse(value, out _),
            FieldType.Int32 => int.TryParse(value, CultureInfo.InvariantCulture, out _),
            FieldType.Enum => field.EnumType.FindValueByName(value) is not null,
            FieldType.Message => JsonKeys.IsTime(field) && IsTime(value),
            _ => true,
        };

    private static bool IsTime(string value)
    {
        try
        {
            Timestamp.Parser.ParseJson(JsonSerializer.Serialize(value));
            return true;
        }
        catch (InvalidProtocolBufferException)
        {
            return false;
        }
    }
}
