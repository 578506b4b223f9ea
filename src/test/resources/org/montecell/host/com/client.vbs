' Calls the server by its ProgID, as the VBA module does. A number is printed as a whole mantissa, in two halves, and a
' power of two, since VBScript prints only 15 digits.
Option Explicit

Function Exact(ByVal x)
    Dim power, sign, high
    If x = 0 Then
        Exact = "0 0 0"
        Exit Function
    End If
    sign = Sgn(x)
    x = Abs(x)
    power = 0
    Do While x < 33554432
        x = x * 2
        power = power - 1
    Loop
    high = Int(x)
    Exact = (sign * high) & " " & (sign * (x - high) * 134217728) & " " & power
End Function

Sub Show(label, table)
    Dim row, column, line
    line = label & "=" & UBound(table, 2)
    For row = 1 To UBound(table, 1)
        For column = 1 To UBound(table, 2)
            line = line & "," & Exact(table(row, column))
        Next
    Next
    WScript.Echo line
End Sub

Dim server, model, matrix(2, 2)
Set server = CreateObject("Montecell.Server")
model = WScript.Arguments(0)
Show "price", server.CallUDF("montecell", "PRICE", Array(model, WScript.Arguments(1)))

' The upper triangle stays Empty.
matrix(0, 0) = 1
matrix(1, 0) = 0.875
matrix(1, 1) = 1
matrix(2, 0) = -0.5
matrix(2, 1) = 0.75
matrix(2, 2) = 1
Show "repair", server.calludf("montecell", "corr_repair", Array(matrix))
Show "random", server.CallUDF("montecell", "MC_RAND", Array(5, 3, "seed=7"))

On Error Resume Next
server.CallUDF "montecell", "RAND", Array(-1)
WScript.Echo "refusal=" & Hex(Err.Number) & " " & Err.Description
