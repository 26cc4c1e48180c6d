using System.Text.Json;
using System.Text.Json.Nodes;
using Google.Api;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Seismic.Core;

namespace Seismic.Gateway.Api.Json;

/// <summary>OpenAPI 3.1 for the calls that this server maps, made from the contracts and their comments.</summary>
internal sealed class OpenApiDocument
{
    private const string Json = "application/json";
    private const string About =
        "The gRPC calls in protobuf's JSON mapping. A request may also spell a key as the "
        + ".proto files do, in snake_case. An unknown key, a repeated key or a wrong type is refused.";

    private readonly OpenApiSchemas _schemas = new();
    private readonly JsonObject _paths = [];

    // The generated classes' own descriptors have no comments.
    private readonly Dictionary<string, MethodDescriptor> _commented = ReadContracts();

    private OpenApiDocument() { }

    public static byte[] Write(IServiceProvider server)
    {
        var document = new OpenApiDocument();
        IEnumerable<GrpcJsonTranscodingMetadata> calls = server
            .GetRequiredService<EndpointDataSource>()
            .Endpoints.Select(JsonApi.CallOf)
            .OfType<GrpcJsonTranscodingMetadata>()
            .OrderBy(call => call.MethodDescriptor.FullName, StringComparer.Ordinal);
        foreach (GrpcJsonTranscodingMetadata call in calls)
        {
            document.AddCall(document._commented[call.MethodDescriptor.FullName], call.HttpRule);
        }

        document.AddDownload();
        return JsonSerializer.SerializeToUtf8Bytes(document.Whole());
    }

    private static Dictionary<string, MethodDescriptor> ReadContracts()
    {
        byte[] contracts = new BuiltInFiles(typeof(Job).Assembly).Bytes("contracts.binpb");
        IEnumerable<ByteString> files = FileDescriptorSet
            .Parser.ParseFrom(contracts)
            .File.Select(file => file.ToByteString());
        return FileDescriptor
            .BuildFromByteStrings(files)
            .SelectMany(file => file.Services)
            .SelectMany(service => service.Methods)
            .ToDictionary(method => method.FullName);
    }

    private static JsonObject Content(string mediaType, JsonObject schema) =>
        new() { [mediaType] = new JsonObject { ["schema"] = schema } };

    private static JsonObject Answer(string description, JsonObject content) =>
        new() { ["description"] = description, ["content"] = content };

    private JsonObject Whole() =>
        new()
        {
            ["openapi"] = "3.1.0",
            ["info"] = new JsonObject
            {
                ["title"] = "Seismic Platform",
                ["version"] = Product.Version,
                ["description"] = About,
            },
            ["security"] = new JsonArray(
                new JsonObject { ["bearer"] = new JsonArray() },
                new JsonObject { ["apiKey"] = new JsonArray() }
            ),
            ["paths"] = _paths,
            ["components"] = new JsonObject
            {
                ["schemas"] = _schemas.Components,
                ["securitySchemes"] = new JsonObject
                {
                    ["bearer"] = new JsonObject { ["type"] = "http", ["scheme"] = "bearer" },
                    ["apiKey"] = new JsonObject
                    {
                        ["type"] = "apiKey",
                        ["in"] = "header",
                        ["name"] = "x-api-key",
                    },
                },
            },
        };

    private void AddCall(MethodDescriptor method, HttpRule rule)
    {
        string description = method.IsServerStreaming ? "A stream of these, one a line." : "The answer.";
        JsonObject answer = Answer(description, Content(Json, _schemas.Of(method.OutputType)));
        (string verb, string path) = rule.PatternCase switch
        {
            HttpRule.PatternOneofCase.Get => ("get", rule.Get),
            HttpRule.PatternOneofCase.Post => ("post", rule.Post),
            _ => throw new NotSupportedException($"{method.FullName} has a verb that the JSON API does not describe."),
        };
        Add(verb, path, method, hasBody: rule.Body.Length > 0, answer);
    }

    // Its route is not in the contract, since it answers with the file and not with a message.
    private void AddDownload()
    {
        MethodDescriptor method = _commented[JobService.Descriptor.FindMethodByName("DownloadFile").FullName];
        JsonObject file = Answer("The file, with its own media type.", Content("*/*", []));
        Add("get", "/v1/jobs/{id}/files/{name}", method, hasBody: false, file);
    }

    private void Add(string verb, string path, MethodDescriptor method, bool hasBody, JsonObject answer)
    {
        JsonObject error = Content(Json, _schemas.Of(Google.Rpc.Status.Descriptor));
        var operation = new JsonObject
        {
            ["operationId"] = method.Name,
            ["tags"] = new JsonArray(method.Service.Name),
            ["parameters"] = Parameters(path, method.InputType, hasBody),
            ["responses"] = new JsonObject
            {
                ["200"] = answer,
                ["default"] = Answer("The gRPC status. For bad input, its details name each field at fault.", error),
            },
        };
        if (hasBody)
        {
            JsonObject body = Content(Json, _schemas.Of(method.InputType));
            operation["requestBody"] = new JsonObject { ["required"] = true, ["content"] = body };
        }

        JsonNode verbs = _paths[path] ??= new JsonObject();
        verbs[verb] = OpenApiSchemas.Described(operation, method);
    }

    private JsonArray Parameters(string path, MessageDescriptor request, bool hasBody)
    {
        JsonArray parameters = [];
        foreach (FieldDescriptor field in request.Fields.InDeclarationOrder())
        {
            bool isInPath = path.Contains($"{{{field.Name}}}", StringComparison.Ordinal);
            if (isInPath || !hasBody)
            {
                var parameter = new JsonObject
                {
                    ["name"] = field.Name,
                    ["in"] = isInPath ? "path" : "query",
                    ["required"] = isInPath,
                    ["schema"] = _schemas.Of(field),
                };
                parameters.Add(OpenApiSchemas.Described(parameter, field));
            }
        }

        return parameters;
    }
}
