/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Network Table</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The S21 of a two-port against frequency.
 * <!-- end-model-doc -->
 *
 *
 * @see org.pulsearray.model.ModelPackage#getNetworkTable()
 * @generated
 */
public interface NetworkTable extends Table {
} // NetworkTable
